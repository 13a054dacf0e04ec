package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import java.io.IOException;

/** Writes strings, numbers and booleans. */
enum ScalarWriter implements Writer {
  STRING,
  BOOLEAN,
  INT,
  DOUBLE,
  NUMBER,
  BYTES,
  /** A tag, whatever its kind. */
  LITERAL;

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    switch (this) {
      case STRING -> out.string(value.toString());
      case BOOLEAN -> out.bool((Boolean) value);
      case INT -> out.integer(((Number) value).intValue());
      case DOUBLE -> real(((Number) value).doubleValue(), out);
      case NUMBER -> {
        if (value instanceof Float single && !Float.isFinite(single)) {
          real(single, out);
        } else {
          out.number((Number) value);
        }
      }
      case BYTES -> out.embedded(value);
      case LITERAL -> {
        if (value instanceof Number number) {
          out.integer(number.longValue());
        } else {
          (value instanceof Boolean ? BOOLEAN : STRING).write(value, out, room);
        }
      }
    }
  }

  static void real(double value, Output out) throws IOException {
    if (!Double.isFinite(value) && !out.takesNonFinite()) {
      throw WriteFailure.notFinite(value);
    }
    out.number(value);
  }
}
