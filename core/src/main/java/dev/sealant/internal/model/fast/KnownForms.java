package dev.sealant.internal.model.fast;

import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.model.WrappedForm;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The forms whose whole meaning the fast paths implement. All others are left to the general reader
 * and writer, so a new kind of form is safe by default.
 *
 * <p>So is a new property. Each test here builds the form again from the parts that the fast paths
 * understand, and compares the two. If you have added a component and this no longer compiles,
 * <b>pass the value that means "not used"</b>, and not the form's own. Pass the form's own only
 * once {@code read.fast} and {@code write} honour it.
 */
public final class KnownForms {
  private KnownForms() {}

  /** Whether a form's own properties are all known. The forms within it are asked by themselves. */
  public static boolean isKnown(Form form) {
    return form.equals(rebuilt(form));
  }

  private static @Nullable Form rebuilt(Form form) {
    if (form instanceof NamedForm named) {
      return new NamedForm(named.definition());
    } else if (form instanceof TextForm) {
      return new TextForm(null);
    } else if (form instanceof NumberForm number) {
      return new NumberForm(number.width());
    } else if (form instanceof BooleanForm) {
      return new BooleanForm();
    } else if (form instanceof ChoiceForm choice) {
      return new ChoiceForm(choice.label(), choice.options(), choice.ignoreCase(), choice.rest());
    } else if (form instanceof OpenForm open && isKnown(open.choice())) {
      return new OpenForm(open.known());
    } else if (form instanceof AnyForm any) {
      return new AnyForm(any.kinds(), any.carrier(), any.parameter());
    } else if (form instanceof NullableForm nullable) {
      return new NullableForm(nullable.present(), nullable.empty());
    } else if (form instanceof WrappedForm wrapped) {
      return new WrappedForm(wrapped.inner(), wrapped.assembly(), wrapped.getter());
    } else if (form instanceof RuledForm ruled && isKnown(ruled.inner())) {
      return new RuledForm(ruled.inner(), ruled.rules());
    } else if (form instanceof DelegatedForm each) {
      return new DelegatedForm(each.described(), each.mapper(), each.when(), each.check());
    } else if (form instanceof ListForm list) {
      return new ListForm(
          list.element(), list.type(), list.elementType(), Set.class.isAssignableFrom(list.type()));
    } else if (form instanceof MapForm map) {
      return new MapForm(map.key(), map.value(), map.type(), map.keyType(), map.lenient());
    } else if (form instanceof TupleForm tuple && areKnown(tuple.fields())) {
      return new TupleForm(tuple.fields(), tuple.closed(), tuple.assembly());
    } else if (form instanceof ObjectForm object && areKnown(object.fields())) {
      return rebuiltObject(object);
    }
    return form instanceof UnionForm union && !union.tagging().detached()
        ? rebuiltUnion(union)
        : null;
  }

  private static ObjectForm rebuiltObject(ObjectForm object) {
    ObjectForm.Extras extras = object.extras();
    return new ObjectForm(
        object.fields(),
        object.ignored().stream()
            .map(key -> new ObjectForm.Ignored(key.name(), key.readOnly()))
            .toList(),
        extras == null ? null : new ObjectForm.Extras(extras.map(), extras.slot(), extras.getter()),
        object.closed(),
        /* ignoreCase= */ false,
        object.assembly(),
        object.lenient());
  }

  private static UnionForm rebuiltUnion(UnionForm union) {
    Tagging tagging = union.tagging();
    return new UnionForm(
        union.label(),
        new Tagging(tagging.layout(), tagging.key(), tagging.content(), tagging.boxed()),
        union.variants().stream()
            .map(
                each ->
                    new Variant(each.name(), each.tags(), each.form(), each.type(), each.holds()))
            .toList(),
        union.whenMissing(),
        union.unknown(),
        union.elsewhere(),
        /* ignoreCase= */ false);
  }

  private static boolean areKnown(List<Field> fields) {
    return fields.stream().allMatch(field -> field.equals(rebuiltField(field)));
  }

  private static Field rebuiltField(Field field) {
    Field.Role role = field.role();
    return new Field(
        field.name(),
        field.aliases(),
        field.form(),
        rebuiltAbsent(field.absent()),
        role == Field.Role.TAG || role == Field.Role.WRITE_ONLY ? role : Field.Role.DATA,
        field.doc(),
        field.slot(),
        field.getter());
  }

  private static @Nullable Absent rebuiltAbsent(@Nullable Absent absent) {
    if (absent instanceof Absent.Value value) {
      return new Absent.Value(value.value());
    } else if (absent instanceof Absent.Mapped mapped) {
      return new Absent.Mapped(mapped.form());
    } else if (absent instanceof Absent.Omitted rule) {
      return new Absent.Omitted(rule.whenNull(), rule.when(), rule.nullable());
    }
    return absent instanceof Absent.Json json ? new Absent.Json(json.json()) : null;
  }
}
