package dev.sealant.internal.read.union;

import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.Assembler;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Checks a value's outline, then goes back and takes the value whole. */
public final class OpaqueVariantReader extends Reader {
  private final Reader outline;
  private final Reader whole;
  private final Assembler assembler;

  public OpaqueVariantReader(Reader outline, Reader whole, Assembler assembler) {
    this.outline = outline;
    this.whole = whole;
    this.assembler = assembler;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    int mark = in.mark();
    in.endOf(mark);
    long start = in.position();
    Object tag = outline.read(in, reading);
    if (tag == FAILED) {
      return FAILED;
    }
    in.moveTo(mark);
    Object value = whole.read(in, reading);
    if (value == FAILED) {
      return FAILED;
    }
    int base = reading.reserve(2);
    reading.values[base] = tag;
    reading.values[base + 1] = value;
    return assembler.build(reading, base, start);
  }
}
