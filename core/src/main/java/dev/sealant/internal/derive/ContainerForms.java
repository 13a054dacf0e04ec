package dev.sealant.internal.derive;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.rule.NullRule;
import dev.sealant.internal.scalar.TextFormats;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The forms of arrays, and of the JDK's collections and maps. */
final class ContainerForms {

  private final Deriver deriver;

  ContainerForms(Deriver deriver) {
    this.deriver = deriver;
  }

  Form form(TypeUse type) {
    Getter contents = deriver.lenient() ? null : ContainerContents.of(type, deriver.mapping);
    return contents == null ? whole(type) : new WrappedForm(whole(type), Assembly.NONE, contents);
  }

  private Form whole(TypeUse type) {
    if (Map.class.isAssignableFrom(type.raw())) {
      return withKeysChecked(map(type), type.argument(0));
    }
    TypeUse item = Containers.item(type);
    Class<?> elementType = type.raw().isArray() ? type.raw().getComponentType() : item.raw();
    // Jackson makes a HashSet, whose order shows when it is written, and drops a repeated element.
    Class<?> made = deriver.lenient() && type.raw() == Set.class ? HashSet.class : type.raw();
    return new ListForm(
        deriver.values.element(item),
        made,
        elementType,
        Set.class.isAssignableFrom(made) && !deriver.lenient());
  }

  /** The rules of a key that the mapper makes are checked on the finished map. */
  private Form withKeysChecked(MapForm map, TypeUse key) {
    if (!deriver.mapping.reads() || !(map.key() instanceof ForeignForm)) {
      return map;
    }
    ValueCheck check = deriver.checks.again(key).allowingNull();
    ValueCheck.Parts keys =
        (value, parts) ->
            ((Map<?, ?>) value)
                .keySet()
                .forEach(each -> parts.part(String.valueOf(each), each, check));
    return check.isEmpty() ? map : DelegatedForm.checked(map, ValueCheck.of(keys));
  }

  MapForm map(TypeUse type) {
    return new MapForm(
        deriver.values.reporting(type.argument(0)).onlySecrecy().around(key(type.argument(0))),
        deriver
            .values
            .reporting(type)
            .onlySecrecy()
            .around(deriver.values.element(Containers.item(type))),
        type.raw(),
        type.argument(0).raw(),
        deriver.lenient());
  }

  private Form key(TypeUse type) {
    if (type.variable() != null || (type.raw() == Object.class && deriver.mapping.reads())) {
      return TextForm.PLAIN;
    } else if (deriver.mapping.reads() && deriver.values.requiresNull(type)) {
      return new RuledForm(TextForm.PLAIN, List.of(new NullRule()));
    } else if (type.raw() == Object.class) {
      return deriver.as(false, () -> deriver.values.present(type));
    }
    // In a lenient map the mapper reads a key, as it takes "007" for 7, unless the key has rules.
    boolean mappers =
        deriver.lenient()
            && !deriver.forExport
            && type.raw() != String.class
            && !deriver.binder.isOwned(type)
            && deriver.checks.rulesOf(type).isEmpty();
    boolean registered = deriver.mapping.settings().extensions().isScalar(type.raw());
    if (registered || (!mappers && !deriver.mapping.hasOwnKeyBinding(type) && !isComposite(type))) {
      Form form = deriver.as(false, () -> deriver.values.present(type));
      if (TextFormats.isTime(type.raw())
          && new Annotations(type.annotations()).jackson().format() == null
          && Forms.bare(form) instanceof TextForm) {
        // The mapper's pattern for a time is for values. Keys stay ISO text.
        TextForm usual = new TextForm(TextFormats.of(type.raw()));
        return form instanceof RuledForm ruled ? new RuledForm(usual, ruled.rules()) : usual;
      }
      Form bare = Forms.bare(form);
      if (form instanceof DelegatedForm) {
        return new ForeignForm(type.raw(), deriver.mapping.keyBinding(type));
      } else if (bare instanceof TextForm
          || bare instanceof ChoiceForm
          || bare instanceof KeySetForm
          || bare instanceof OpenForm
          || bare instanceof BooleanForm
          || (bare instanceof NumberForm number && number.integral())) {
        return form;
      } else if (type.raw().isEnum() && bare instanceof UnionForm) {
        return deriver.definitions.define(type, "Key", new EnumForms(deriver)::body);
      }
    }
    return new ForeignForm(type.raw(), deriver.mapping.keyBinding(type));
  }

  /** Whether this is a record of named components, whose form may be the one being derived. */
  private boolean isComposite(TypeUse type) {
    return !type.raw().isEnum()
        && (type.raw().isSealed() || type.raw().isRecord())
        && !Declarations.isJdks(type.raw())
        && deriver.mapping.valueAccessor(type) == null;
  }
}
