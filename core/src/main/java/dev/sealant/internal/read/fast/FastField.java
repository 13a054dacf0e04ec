package dev.sealant.internal.read.fast;

import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.FieldReader;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One field of an object or a tuple: its fast value, and the reader that this falls back on. */
record FastField(FastValue value, Reader reader, FieldReader general) {
  boolean isUnboxed() {
    return general.unboxed != null;
  }

  /** Takes the field's value from bytes into its slot, and returns whether that worked. */
  boolean scanInto(Scanning in, @Nullable Object[] values, long[] bits) throws IOException {
    if (isUnboxed()) {
      bits[general.slot] = ((UnboxedValue) value).scanBits(in);
      return !in.isRefused();
    }
    Object item = value.scan(in);
    values[general.slot] = item;
    return item != Reader.FAILED;
  }

  /** Moves a cursor from the field's key to the end of its value, and returns that value. */
  @Nullable Object read(Cursor in, Reading reading) throws IOException {
    Object item = value.nextValue(in);
    return item != null ? item : reader.read(in, reading);
  }

  /** As {@link #read}. A failure is {@link Source#NO_LONG} with a fault or a stop. */
  long readBits(Cursor in, Reading reading) throws IOException {
    long bits = ((UnboxedValue) value).nextBits(in);
    if (bits != Source.NO_LONG) {
      return bits;
    }
    int slot = reading.spareBits(0);
    return ((Reader.Unboxed) reader).readBits(in, reading, slot) ? reading.bits[slot] : bits;
  }
}
