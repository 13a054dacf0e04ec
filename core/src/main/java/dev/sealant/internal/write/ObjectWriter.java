package dev.sealant.internal.write;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Getter;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes {@code {"x": 1, "y": 2}}. A tag is the first field. */
final class ObjectWriter implements Writer {
  private final Keys keys;
  private final Getter[] getters;
  private final Writer[] writers;
  private final Absent.@Nullable Omitted[] omitted;
  private final boolean[] tags;

  /** The writer of the first field, if that is a tag which no component holds. */
  private final @Nullable ChoiceWriter fixedTag;

  private final ObjectForm.@Nullable Extras extras;
  private final @Nullable MapWriter extrasWriter;

  ObjectWriter(ObjectForm form, Writers compiler) {
    int count = form.fields().size();
    List<String> names = new ArrayList<>();
    getters = new Getter[count];
    writers = new Writer[count];
    omitted = new Absent.Omitted[count];
    tags = new boolean[count];
    for (int i = 0; i < count; i++) {
      Field field = form.fields().get(i);
      names.add(field.name());
      getters[i] = field.getter();
      writers[i] = compiler.of(field.form());
      omitted[i] = field.absent() instanceof Absent.Omitted when ? when : null;
      tags[i] = field.role() == Field.Role.TAG;
    }
    keys = new Keys(names, false);
    fixedTag =
        count > 0
                && tags[0]
                && form.fields().get(0).slot() == Field.NO_SLOT
                && writers[0] instanceof ChoiceWriter tag
            ? tag
            : null;
    extras = form.extras();
    extrasWriter = extras == null ? null : compiler.map(extras.map());
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    int inside = WriteFailure.enter(room);
    out.startObject(value);
    if (fixedTag != null) {
      out.key(keys, 0);
      fixedTag.write(0, out);
    }
    for (int i = fixedTag == null ? 0 : 1; i < getters.length; i++) {
      field(i, value, out, inside);
    }
    if (extras != null
        && extrasWriter != null
        && extras.getter().get(value) instanceof Map<?, ?> kept) {
      extrasWriter.entries(kept, out, inside, keys);
    }
    out.endObject();
  }

  void field(int index, Object owner, Output out, int room) throws IOException {
    try {
      Object value = getters[index].get(owner);
      if (value == null || value == Getter.NOTHING) {
        absent(index, value, out, room);
        return;
      }
      Absent.Omitted rule = omitted[index];
      if (rule == null || rule.when() == null || !rule.when().test(value)) {
        out.key(keys, index);
        // Most fields are strings, and a call that could go to any writer is a slow one.
        if (writers[index] == ScalarWriter.STRING && value instanceof String text) {
          out.string(text);
        } else {
          writers[index].write(value, out, room);
        }
      }
    } catch (WriteFailure | Getter.Failed | DateTimeException | Panic e) {
      throw WriteFailure.of(e).in(owner, keys.get(index));
    }
  }

  private void absent(int index, @Nullable Object value, Output out, int room) throws IOException {
    Absent.Omitted rule = omitted[index];
    if (tags[index] && writers[index] instanceof ChoiceWriter tag) {
      // The component that would hold the tag is null, but the variant still has one.
      out.key(keys, index);
      tag.write(0, out);
    } else if (value == null && (rule == null || !rule.whenNull())) {
      out.key(keys, index);
      writers[index].writeOrNull(null, out, room);
    }
  }
}
