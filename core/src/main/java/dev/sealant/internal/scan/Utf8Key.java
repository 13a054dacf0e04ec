package dev.sealant.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A known key as its bytes, {@code "name":}. The first sixteen are held as two masked words. It is
 * a record because the JIT compiler takes the fields of a constant record for constants.
 */
@SuppressWarnings("ArrayRecordComponent") // Keys are never compared.
public record Utf8Key(
    long first, long firstMask, long second, long secondMask, int length, byte[] bytes) {
  static final int LONGEST = 256;

  /** It matches nowhere. */
  public static final Utf8Key NONE = new Utf8Key(1, 0, 0, 0, 0, new byte[0]);

  /** {@link #NONE} for a key that has no plain spelling. */
  public static Utf8Key of(String name) {
    if (plainBytes(name) == null) {
      return NONE;
    }
    byte[] bytes = ('"' + name + "\":").getBytes(UTF_8);
    byte[] padded = Arrays.copyOf(bytes, 2 * Long.BYTES);
    return new Utf8Key(
        (long) ByteWindow.WORDS.get(padded, 0),
        mask(bytes.length),
        (long) ByteWindow.WORDS.get(padded, Long.BYTES),
        mask(bytes.length - Long.BYTES),
        bytes.length,
        bytes);
  }

  /** The bytes of a text that needs no escapes and is not too long; else null. */
  static byte @Nullable [] plainBytes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (each < ' ' || each == '"' || each == '\\' || Character.isSurrogate(each)) {
        return null;
      }
    }
    byte[] bytes = text.getBytes(UTF_8);
    return bytes.length <= LONGEST ? bytes : null;
  }

  private static long mask(int count) {
    return count >= Long.BYTES ? -1 : count <= 0 ? 0 : (1L << (count * Byte.SIZE)) - 1;
  }

  boolean isAt(ByteWindow in, int index) {
    return (in.word(index) & firstMask) == first
        && (length <= Long.BYTES || (in.word(index + Long.BYTES) & secondMask) == second)
        && (length <= 2 * Long.BYTES || isWhollyAt(in, index));
  }

  private boolean isWhollyAt(ByteWindow in, int index) {
    return length <= in.end - index
        && Arrays.equals(bytes, 0, length, in.bytes, index, index + length);
  }
}
