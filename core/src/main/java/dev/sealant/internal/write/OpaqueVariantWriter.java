package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.token.Copies;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.HeldObjects;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes a value that was kept whole, and adds the tags that it doesn't hold itself. */
final class OpaqueVariantWriter implements Writer {
  private final OpaqueVariantForm form;
  private final Writer whole;
  private final List<Field> tags;
  private final @Nullable ObjectWriter tagWriter;
  private final boolean ignoreCase;

  OpaqueVariantWriter(OpaqueVariantForm form, Writers compiler) {
    this.form = form;
    this.whole = compiler.of(form.whole());
    this.tags = form.outline() instanceof ObjectForm outline ? outline.fields() : List.of();
    this.tagWriter = form.outline() instanceof ObjectForm outline ? compiler.object(outline) : null;
    this.ignoreCase = form.outline() instanceof ObjectForm outline && outline.ignoreCase();
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    Object content = form.getter().get(value);
    if (content == null) {
      throw WriteFailure.of("this @Unknown variant holds null in place of its JSON.");
    } else if (tagWriter == null || hasTags(content, out)) {
      whole.write(content, out, room);
      return;
    }
    Cursor body = out.capture(captured -> whole.write(content, captured, room));
    if (body.token() != Token.START_OBJECT) {
      throw WriteFailure.of(
          "this "
              + value.getClass().getSimpleName()
              + " is not written as an object, so it has no place for its tag.");
    }
    int mark = body.mark();
    Set<String> written =
        ignoreCase ? new TreeSet<>(String.CASE_INSENSITIVE_ORDER) : new HashSet<>();
    out.startObject(value);
    for (int i = 0; i < tags.size(); i++) {
      String key = tags.get(i).name();
      if (!tags.get(i).required()) {
        continue;
      }
      if ((form.whole() instanceof ForeignForm && form.hidden().contains(key))
          || !HeldObjects.seek(body, mark, new Keys(List.of(key), ignoreCase))
          || body.token() == Token.NULL) {
        tagWriter.field(i).write(value, out, room);
        written.add(key);
      }
    }
    body.moveTo(mark);
    Copies.members(body, out, written);
    out.endObject();
  }

  private boolean hasTags(Object content, Output out) {
    for (Field tag : tags) {
      if (form.whole() instanceof ForeignForm
          || (tag.required()
              && !(content instanceof Map<?, ?> map
                  ? map.containsKey(tag.name())
                  : out.treeHas(content, tag.name())))) {
        return false;
      }
    }
    return true;
  }
}
