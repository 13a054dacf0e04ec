package dev.sealant.internal.document;

import java.nio.charset.Charset;

/** The encodings of JSON text, told by a byte-order mark or by where the first zero bytes are. */
public enum Encoding {
  UTF_8("UTF-8", 1, 0),
  UTF_8_MARKED("UTF-8", 1, 0),
  UTF_16LE("UTF-16LE", 2, 0),
  UTF_16BE("UTF-16BE", 2, 1),
  UTF_32LE("UTF-32LE", 4, 0),
  UTF_32BE("UTF-32BE", 4, 3);

  public static final int BYTES_TO_TELL = 4;

  /** The bytes in a code unit. */
  public final int unit;

  /** Which of them holds an ASCII character. */
  public final int low;

  private final String charset;

  Encoding(String charset, int unit, int low) {
    this.charset = charset;
    this.unit = unit;
    this.low = low;
  }

  public Charset charset() {
    return Charset.forName(charset);
  }

  public static Encoding of(byte[] bytes, int offset, int length) {
    int first = length > 0 ? bytes[offset] & 0xFF : -1;
    int second = length > 1 ? bytes[offset + 1] & 0xFF : -1;
    boolean thenZeros = length > 3 && bytes[offset + 2] == 0 && bytes[offset + 3] == 0;
    if (first == 0 && second == 0 && length > 3) {
      return UTF_32BE;
    } else if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return thenZeros ? UTF_32LE : UTF_16LE;
    } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
      return UTF_16BE;
    }
    return first == 0xEF && second == 0xBB ? UTF_8_MARKED : UTF_8;
  }
}
