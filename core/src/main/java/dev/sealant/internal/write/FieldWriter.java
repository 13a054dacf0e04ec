package dev.sealant.internal.write;

import dev.sealant.Panic;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.token.Key;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes {@code "x": 1}: one field of an object, unless it is left out. */
final class FieldWriter {
  final Key key;
  private final Getter getter;
  private final Writer writer;
  private final boolean omitsNull;
  private final @Nullable Predicate<Object> omits;

  /** The writer, if this is a tag. */
  private final @Nullable ChoiceWriter tag;

  FieldWriter(Field field, Writer writer) {
    this.key = new Key(field.name());
    this.getter = field.getter();
    this.writer = writer;
    this.omitsNull = field.absent() instanceof Absent.Omitted rule && rule.whenNull();
    this.omits = field.absent() instanceof Absent.Omitted rule ? rule.when() : null;
    this.tag =
        field.role() == Field.Role.TAG && writer instanceof ChoiceWriter choice ? choice : null;
  }

  boolean isTag() {
    return tag != null;
  }

  /** If this is a tag, writes its variant's own, and returns whether it is. */
  boolean writeTag(Output out) throws IOException {
    if (tag == null) {
      return false;
    }
    out.key(key);
    tag.write(0, out);
    return true;
  }

  /** Its variant's own tag, if this is a tag and that is a string. */
  @Nullable Key tagText() {
    return tag == null ? null : tag.firstText();
  }

  /** Whether each value but null is written, and by this very writer. */
  boolean isAlways(ScalarWriter scalar) {
    return writer == scalar && omits == null;
  }

  void write(Object owner, Output out, int room) throws IOException {
    Object value;
    try {
      value = getter.get(owner);
    } catch (WriteFailure | Getter.Failed | DateTimeException | Panic e) {
      throw WriteFailure.of(e).in(owner, key.text);
    }
    writeValue(owner, value, out, room);
  }

  /** As {@link #write}, given what the getter gives. */
  void writeValue(Object owner, @Nullable Object value, Output out, int room) throws IOException {
    try {
      if (value == null || value == Getter.NOTHING) {
        // A component that would hold the tag may be null, but the variant still has one.
        if (!writeTag(out) && value == null && !omitsNull) {
          out.key(key);
          writer.writeOrNull(null, out, room);
        }
      } else if (omits == null || !omits.test(value)) {
        out.key(key);
        // The commonest writers are named: a call that could go to any writer is a slow one.
        if (writer instanceof ScalarWriter scalar) {
          scalar.write(value, out, room);
        } else if (writer instanceof ChoiceWriter choice) {
          choice.write(value, out, room);
        } else {
          writer.write(value, out, room);
        }
      }
    } catch (WriteFailure | Getter.Failed | DateTimeException | Panic e) {
      throw WriteFailure.of(e).in(owner, key.text);
    }
  }
}
