package dev.sealant.internal.layout;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import java.util.List;

/** {@code {"type": "Move", "value": {"x": 1, "y": 2}}}: the tag and the content side by side. */
record AdjacentLayout(String key, String content) implements LayoutRule {
  @Override
  public Form wire(TagSpec tag, Form body, boolean unit) {
    if (key.equals(content)) {
      throw new Panic("its tag and its content have the same key, \"" + key + "\".");
    }
    Field tagField = tag.field(key, Field.NO_SLOT);
    return unit
        ? tag.object(List.of(tagField), tag.closed(), VariantBodies.unit(body))
        : tag.object(
            List.of(tagField, VariantBodies.whole(content, body)),
            tag.closed(),
            new Assembly.Slot(0));
  }

  @Override
  public Form outline(TagSpec tag) {
    return tag.outline(key);
  }

  @Override
  public TagPlace place() {
    return TagPlace.UNDER_KEY;
  }

  @Override
  public List<String> keys() {
    return List.of(key, content);
  }
}
