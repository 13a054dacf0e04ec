package dev.sealant.internal.read;

import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads another form's JSON, and puts the value in a record or another wrapper. */
final class WrappedReader extends Reader {
  private final Reader inner;
  private final Assembler assembler;

  WrappedReader(Reader inner, Assembler assembler) {
    this.inner = inner;
    this.assembler = assembler;
  }

  @Override
  @Nullable Object read(Cursor in, Reading reading) throws IOException {
    long start = in.position();
    Object value = inner.read(in, reading);
    if (value == FAILED) {
      return FAILED;
    }
    int base = reading.reserve(1);
    reading.values[base] = value;
    return assembler.build(reading, base, start);
  }
}
