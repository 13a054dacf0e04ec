package dev.sealant.internal.layout;

import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.WrappedForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A variant of a flattened union, at the last level of tags.
 *
 * @param object its fields, tags included
 * @param keepsStrays whether it takes the keys that it has no field for, as an unknown variant does
 */
public record FlatVariant(String name, ObjectForm object, boolean keepsStrays) {
  public static List<FlatVariant> allOf(Form union) {
    List<FlatVariant> all = new ArrayList<>();
    collect("", union, all);
    return all;
  }

  private static void collect(String name, Form form, List<FlatVariant> all) {
    Form bare = Forms.bare(form);
    if (bare instanceof UnionForm union) {
      union.all().forEach(variant -> collect(variant.name(), variant.form(), all));
    } else if (bare instanceof OpaqueVariantForm opaque) {
      all.add(new FlatVariant(name, (ObjectForm) Forms.bare(opaque.outline()), true));
    } else {
      all.add(new FlatVariant(name, (ObjectForm) bare, false));
    }
  }

  /** Any object that has this variant's tags. */
  public ObjectForm tags() {
    List<Field> tags =
        object.fields().stream().filter(field -> field.role() == Field.Role.TAG).toList();
    return object.withoutKeys().withFields(tags);
  }

  /** A copy of a flattened union with each variant's object replaced, and no name above those. */
  public static Form replace(Form form, UnaryOperator<ObjectForm> change) {
    if (form instanceof NamedForm named) {
      return replace(named.definition().form(), change);
    } else if (form instanceof UnionForm union) {
      return union.map(variant -> variant.withForm(replace(variant.form(), change)));
    } else if (form instanceof WrappedForm wrapped) {
      return new WrappedForm(
          replace(wrapped.inner(), change), wrapped.assembly(), wrapped.getter());
    } else if (form instanceof DelegatedForm delegated) {
      Form described = replace(delegated.described(), change);
      return delegated.when() == DelegatedForm.When.ALWAYS && !delegated.check().isEmpty()
          ? DelegatedForm.checked(described, delegated.check())
          : described;
    } else if (form instanceof RuledForm ruled) {
      return new RuledForm(replace(ruled.inner(), change), ruled.rules());
    }
    return form instanceof OpaqueVariantForm opaque
        ? opaque.withOutline(replace(opaque.outline(), change))
        : change.apply((ObjectForm) form);
  }
}
