package dev.sealant.internal.read.object;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.Recorder;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one field of an object or a tuple into its slot. */
public final class FieldReader {
  public final Field field;
  public final Key key;
  public final int index;

  /** This field in a set of the first 64; zero for a later one. */
  public final long bit;

  public final int slot;
  public final Reader reader;

  /** The reader, if the slot is in the bits and not in the values. */
  public final Reader.@Nullable Unboxed unboxed;

  /** What is read in place of an absent value, and the reader of that. */
  private final @Nullable Recorder defaultJson;

  private final Reader defaultReader;
  public final @Nullable Object empty;

  FieldReader(Field field, int index, int slot, Function<Field, Reader> compiler) {
    this.field = field;
    this.key = new Key(field.name());
    this.index = index;
    this.bit = index < Long.SIZE ? 1L << index : 0;
    this.slot = slot;
    this.reader = compiler.apply(field);
    this.defaultReader =
        field.absent() instanceof Absent.Mapped mapped
            ? compiler.apply(Field.required(field.name(), mapped.form(), slot, Getter.SELF))
            : reader;
    this.unboxed = field.required() && reader instanceof Reader.Unboxed number ? number : null;
    this.defaultJson =
        field.absent() instanceof Absent.Json json
            ? Recorder.of(json.json(), Position.NONE)
            : field.absent() instanceof Absent.Mapped ? Recorder.of(null, Position.NONE) : null;
    this.empty = field.absent() instanceof Absent.Value value ? value.value() : null;
  }

  /** Reads the value at the cursor, and returns whether that worked. */
  boolean read(Cursor in, Reading reading, int base) throws IOException {
    if (unboxed != null) {
      return unboxed.readBits(in, reading, base + slot);
    } else if (field.role() == Field.Role.READ_ONLY) {
      in.skip();
      return fill(reading, base);
    }
    Object value = reader.read(in, reading);
    reading.values[base + slot] = value;
    return value != Reader.FAILED;
  }

  public boolean hasDefault() {
    return field.absent() instanceof Absent.Json;
  }

  /** The value of a field that {@link #hasDefault}. If that fails, nothing has changed. */
  public @Nullable Object tryDefault(Reading reading) throws IOException {
    return reading.attempt(reader, Objects.requireNonNull(defaultJson).cursor(), 0);
  }

  /** Fills the slot of an optional field that is absent, and returns whether that worked. */
  boolean fill(Reading reading, int base) throws IOException {
    Object value = defaultJson == null ? empty : defaultReader.read(defaultJson.cursor(), reading);
    reading.values[base + slot] = value;
    return value != Reader.FAILED;
  }
}
