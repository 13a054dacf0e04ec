package dev.sealant.internal.scan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * A place in a document's bytes. Past the end all bytes read as zero, which JSON allows nowhere, so
 * no loop needs a test of its own for the end. A <i>word</i> is eight bytes, the first one lowest.
 */
abstract class ByteWindow {
  /** Times a byte, gives a word that is full of it. */
  static final long EACH = 0x0101010101010101L;

  static final long HIGH_BITS = EACH << 7;

  static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  final byte[] bytes;
  final int end;
  final ParserLimits limits;

  /** The index of the next byte. */
  int at;

  private boolean doubted;

  ByteWindow(byte[] bytes, int offset, int length, ParserLimits limits) {
    this.bytes = bytes;
    this.at = offset;
    this.end = offset + length;
    this.limits = limits;
  }

  /** The index of the next byte, which {@link #moveTo} can go back to. */
  public final int index() {
    return at;
  }

  public final void moveTo(int index) {
    at = index;
  }

  /** Moves past white space, and returns the next byte without taking it. */
  public final int peek() {
    int next = byteAt(at);
    if (next > ' ') {
      return next;
    }
    at = afterSpace(at);
    return byteAt(at);
  }

  /** Whether only white space is left, and nothing before it was in doubt. */
  public final boolean isFinished() {
    return !doubted && afterSpace(at) == end;
  }

  /** Whether a {@link Doubt} was thrown, even if someone has caught it since. */
  public final boolean isDoubted() {
    return doubted;
  }

  /** Gives the scan up. The caller throws the result. */
  public final Doubt doubt() {
    doubted = true;
    return new Doubt();
  }

  final int afterSpace(int from) {
    int index = from;
    while (true) {
      int next = byteAt(index);
      if (next == ' ') {
        index += firstMarked(word(index) ^ (' ' * EACH));
      } else if (next == '\n' || next == '\r' || next == '\t') {
        index++;
      } else {
        return index;
      }
    }
  }

  final int byteAt(int index) {
    return index < end ? bytes[index] : 0;
  }

  final long word(int index) {
    return index <= end - Long.BYTES ? (long) WORDS.get(bytes, index) : lastWord(index);
  }

  private long lastWord(int index) {
    long word = 0;
    for (int i = end - 1; i >= index; i--) {
      word = word << Byte.SIZE | (bytes[i] & 0xFF);
    }
    return word;
  }

  /** The place in a word of its first byte that is not zero; 8 if there is none. */
  static int firstMarked(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** Sets the high bit of the first byte with this value. Later bytes may be marked falsely. */
  static long marksOf(long word, char value) {
    long differences = word ^ (value * EACH);
    return (differences - EACH) & ~differences & HIGH_BITS;
  }
}
