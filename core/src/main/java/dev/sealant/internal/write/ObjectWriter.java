package dev.sealant.internal.write;

import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.adapter.Output;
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

  // Threads race on these. A loop has no state, and at worst it is made twice.
  private @Nullable FieldLoop loop;
  private int uses;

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
    FieldLoop generated = loop;
    if (generated != null) {
      generated.write(value, out, inside);
    } else {
      count(out);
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

  /** Counts a use. The settings are asked at the first, and when the object has become hot. */
  private void count(Output out) {
    int before = uses;
    if (before > HOT_OBJECTS) {
      return;
    }
    uses = before + 1;
    if (before == 0 || before == HOT_OBJECTS) {
      FastPaths mode = out.mapping().settings().fastPaths();
      if (mode != FastPaths.OFF && before == mode.threshold(HOT_OBJECTS)) {
        loop = mode.make(() -> FieldLoopGenerator.generate(form, fields, fixedTag));
      }
    }
  }

  FieldWriter field(int index) {
    return fields[index];
  }
}
