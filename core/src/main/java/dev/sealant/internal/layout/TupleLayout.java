package dev.sealant.internal.layout;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.TupleForm;
import java.util.List;

/** {@code ["Move", 1, 2]}: the tag, then the components in order. */
record TupleLayout(boolean boxed) implements LayoutRule {
  @Override
  public Form wire(TagSpec tag, Form body, boolean unit) {
    Field first = tag.field("tag", Field.NO_SLOT);
    if (!boxed && body instanceof TupleForm positions) {
      return new TupleForm(
          VariantBodies.prepend(first, positions.fields()), true, positions.assembly());
    } else if (!boxed
        && body instanceof DelegatedForm checked
        && checked.mapper() instanceof TupleForm) {
      return checked.tagged(each -> wire(tag, each, unit));
    } else if (!boxed && body instanceof ObjectForm object) {
      return wire(tag, PositionalFields.of(object), unit);
    }
    return new TupleForm(
        List.of(first, VariantBodies.whole("value", body)), true, new Assembly.Slot(0));
  }

  @Override
  public Form outline(TagSpec tag) {
    Field first = tag.field("tag", 0);
    return new TupleForm(
        boxed
            ? List.of(
                first, Field.required("value", VariantBodies.SKIPPED, Field.NO_SLOT, Getter.SELF))
            : List.of(first),
        boxed,
        new Assembly.Slot(0));
  }

  @Override
  public TagPlace place() {
    return TagPlace.FIRST_ELEMENT;
  }

  @Override
  public boolean positional() {
    return !boxed;
  }
}
