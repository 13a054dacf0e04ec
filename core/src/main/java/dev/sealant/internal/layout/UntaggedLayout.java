package dev.sealant.internal.layout;

import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Kind;

/** {@code {"x": 1, "y": 2}}: the body alone. */
record UntaggedLayout() implements Layouts {
  @Override
  public Form wire(TagSpec tag, Form body, boolean unit) {
    return body;
  }

  @Override
  public Form outline(TagSpec tag) {
    return AnyForm.of(Kind.allButNull(), AnyForm.Carrier.NONE);
  }
}
