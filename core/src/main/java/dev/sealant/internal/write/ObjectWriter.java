package dev.sealant.internal.write;

import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.adapter.WarmUp;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes {@code {"x": 1, "y": 2}}. A tag is the first field. */
final class ObjectWriter implements Writer {
  private static final int HOT_OBJECTS = 2000;

  private final ObjectForm form;
  private final FieldWriter[] fields;

  /** Whether the first field is a tag which no component holds. */
  private final boolean fixedTag;

  private final ObjectForm.@Nullable Extras extras;
  private final @Nullable MapWriter extrasWriter;

  /** The keys that no extra may have; null if there are no extras. */
  private final @Nullable Keys taken;

  // Both are set by use, and threads may race to do so.
  private @Nullable WarmUp<FieldLoop> warmUp;
  private @Nullable FieldLoop loop;

  ObjectWriter(ObjectForm form, Writers compiler) {
    this.form = form;
    fields = new FieldWriter[form.fields().size()];
    for (int i = 0; i < fields.length; i++) {
      Field field = form.fields().get(i);
      fields[i] = new FieldWriter(field, compiler.of(field.form()));
    }
    fixedTag =
        fields.length > 0 && fields[0].isTag() && form.fields().get(0).slot() == Field.NO_SLOT;
    extras = form.extras();
    extrasWriter = extras == null ? null : compiler.map(extras.map());
    taken =
        extras == null ? null : new Keys(form.fields().stream().map(Field::name).toList(), false);
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    int inside = WriteFailure.enter(room);
    out.startObject(value);
    FieldLoop generated = loop != null ? loop : warm(out);
    if (generated != null) {
      generated.write(value, out, inside);
    } else {
      for (int i = fixedTag && fields[0].writeTag(out) ? 1 : 0; i < fields.length; i++) {
        fields[i].write(value, out, inside);
      }
    }
    if (extras != null
        && extrasWriter != null
        && extras.getter().get(value) instanceof Map<?, ?> kept) {
      extrasWriter.entries(kept, out, inside, taken);
    }
    out.endObject();
  }

  private @Nullable FieldLoop warm(Output out) {
    WarmUp<FieldLoop> counting = warmUp;
    if (counting == null) {
      FastPaths mode = out.mapping().settings().fastPaths();
      counting =
          new WarmUp<>(
              mode, HOT_OBJECTS, () -> FieldLoopGenerator.generate(form, fields, fixedTag));
      warmUp = counting;
    }
    FieldLoop made = counting.use();
    if (made != null) {
      loop = made;
    }
    return made;
  }

  FieldWriter field(int index) {
    return fields[index];
  }
}
