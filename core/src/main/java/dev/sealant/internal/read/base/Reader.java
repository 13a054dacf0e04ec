package dev.sealant.internal.read.base;

import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one value, from its first token to its last. A reader is immutable once it is linked.
 *
 * <p>On a fault it reports to the {@link Reading} and returns {@link #FAILED}, and its callers add
 * their steps to the pointer, so success pays nothing for errors. It still moves to the value's
 * last token, unless the reading has stopped.
 */
public abstract class Reader {
  public static final Object FAILED = new Object();

  public abstract @Nullable Object read(Cursor in, Reading reading) throws IOException;

  /** This reader, or the one that it only stands for. */
  public Reader target() {
    return this;
  }

  /** A reader that can also give its value without a box. */
  public abstract static class Unboxed extends Reader {
    /** Reads into {@code reading.bits[slot]}, and returns whether that worked. */
    public abstract boolean readBits(Cursor in, Reading reading, int slot) throws IOException;

    /** {@code byte}, {@code short}, {@code int}, {@code long} or {@code double}. */
    public abstract Class<?> primitive();

    public abstract Object box(long bits);

    @Override
    public final Object read(Cursor in, Reading reading) throws IOException {
      int slot = reading.spareBits(0);
      return readBits(in, reading, slot) ? box(reading.bits[slot]) : FAILED;
    }
  }
}
