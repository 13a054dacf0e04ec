package dev.sealant.internal.layout;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.WrappedForm;

/** {@code {"x": 1, "y": 2}}, with the tag {@code Move} somewhere else, such as in a header. */
record DetachedLayout() implements LayoutRule {
  @Override
  public Form wire(TagSpec tag, Form body, boolean unit) {
    return body;
  }

  @Override
  public Form wireKeepingTag(TagSpec tag, ObjectForm body, int tagSlot) {
    return body.withAssembly(
        Slots.replace(
            body.assembly(),
            slot -> slot == tagSlot ? new Assembly.DetachedTag() : new Assembly.Slot(slot)));
  }

  @Override
  public Form outline(TagSpec tag) {
    return new WrappedForm(
        AnyForm.of(Kind.allButNull(), AnyForm.Carrier.NONE),
        new Assembly.DetachedTag(),
        Getter.SELF);
  }

  @Override
  public TagPlace place() {
    return TagPlace.OUTSIDE;
  }

  @Override
  public boolean sharesValue() {
    return true;
  }

  @Override
  public boolean takesOuterKey() {
    return false;
  }

  @Override
  public String whyOnlyStrings() {
    return "the detached layout has it as text";
  }
}
