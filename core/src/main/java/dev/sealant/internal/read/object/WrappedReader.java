package dev.sealant.internal.read.object;

import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads another form's JSON, and puts the value in a record or another wrapper. */
public final class WrappedReader extends Reader {
  private final Reader inner;
  public final Assembler assembler;

  public WrappedReader(Reader inner, Assembler assembler) {
    this.inner = inner;
    this.assembler = assembler;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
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
