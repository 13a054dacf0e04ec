package dev.sealant.internal.layout;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import java.util.List;

/** {@code {"type": "Move", "value": {"x": 1, "y": 2}}}: the tag and the content side by side. */
record AdjacentLayout(String key, String content) implements LayoutRule {
  @Override
  public Form wire(TagSpec tag, Form body, boolean unit) {

    Field tagField = tag.field(key, Field.NO_SLOT);
    return unit
        ? tag.object(List.of(tagField), tag.closed(), VariantBodies.unit(body))
        : tag.object(
            List.of(tagField, VariantBodies.whole(content, body)),
            tag.closed(),
            new Assembly.Slot(0));
  }

  @Override
  public Form wireKeepingTag(TagSpec tag, ObjectForm body, int tagSlot) {
    Field tagField = tag.field(key, tagSlot);
    int[] slots = Slots.of(body);
    if (slots.length == 0) {
      return tag.object(List.of(tagField), tag.closed(), body.assembly());
    }
    int contentSlot = tagSlot + 1;
    Form values = body.withAssembly(Slots.array(slots));
    return tag.object(
        List.of(tagField, Field.required(content, values, contentSlot, Getter.SELF)),
        tag.closed(),
        Slots.replace(
            body.assembly(),
            slot ->
                slot == tagSlot
                    ? new Assembly.Slot(slot)
                    : Slots.fromArray(contentSlot, slots, slot)));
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
