package dev.sealant.internal.layout;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;

/** {@code {"x": 1, "y": 2}}: the body alone. */
record UntaggedLayout() implements LayoutRule {
  @Override
  public Form wire(TagSpec tag, Form body, boolean unit) {
    return body;
  }

  @Override
  public Form wireKeepingTag(TagSpec tag, ObjectForm body, int tagSlot) {
    return body;
  }

  @Override
  public Form outline(TagSpec tag) {
    return AnyForm.of(Kind.allButNull(), AnyForm.Carrier.NONE);
  }

  @Override
  public TagPlace place() {
    return TagPlace.NOWHERE;
  }

  @Override
  public boolean sharesValue() {
    return true;
  }
}
