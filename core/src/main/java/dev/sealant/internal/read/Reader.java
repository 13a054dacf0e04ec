package dev.sealant.internal.read;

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
abstract class Reader {
  static final Object FAILED = new Object();

  abstract @Nullable Object read(Cursor in, Reading reading) throws IOException;

  /** The values that can be taken without this reader, to the same effect. */
  Shortcut shortcut() {
    return Shortcut.NONE;
  }

  /** This reader, or the one that it only stands for. */
  Reader target() {
    return this;
  }

  /** A reader that can also give its value without a box. */
  abstract static class Unboxed extends Reader {
    /** Reads into {@code reading.bits[slot]}, and returns whether that worked. */
    abstract boolean readBits(Cursor in, Reading reading, int slot) throws IOException;

    /** {@code byte}, {@code short}, {@code int}, {@code long} or {@code double}. */
    abstract Class<?> primitive();

    abstract Object box(long bits);

    @Override
    final Object read(Cursor in, Reading reading) throws IOException {
      int slot = reading.spareBits(0);
      return readBits(in, reading, slot) ? box(reading.bits[slot]) : FAILED;
    }
  }
}
