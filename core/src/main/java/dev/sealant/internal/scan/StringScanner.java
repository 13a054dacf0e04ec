package dev.sealant.internal.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The part of the scanner that takes strings, eight bytes at a time where they are ASCII. */
abstract class StringScanner extends NumberScanner {
  private static final int FIRST_CAPACITY = 96;
  private static final int LAST_LATIN_1 = 0xFF;
  private static final byte[] NO_BYTES = {};
  private static final char[] NO_CHARS = {};

  // Where a string is put together if it is not its own bytes: in bytes for as long as it can be.
  private byte[] latin1 = NO_BYTES;
  private char[] chars = NO_CHARS;

  StringScanner(byte[] bytes, int offset, int length, ParserLimits limits) {
    super(bytes, offset, length, limits);
  }

  /** Takes a string. At any other value it stays where it is, and returns null. */
  public final @Nullable String string() {
    if (peek() != '"') {
      return null;
    }
    int start = at + 1;
    int stop = endOfPlain(start);
    if (byteAt(stop) != '"') {
      return decode(start);
    }
    at = stop + 1;
    return latin1(bytes, start, stop - start);
  }

  /** Takes the string that starts here, and checks it, but makes nothing of it. */
  final void skipString() {
    at = endOfPlain(at + 1);
    while (byteAt(at) != '"') {
      special();
      at = endOfPlain(at);
    }
    at++;
  }

  /** The index of the first quote, backslash, control character or byte beyond ASCII. */
  final int endOfPlain(int from) {
    int index = from;
    long marks = specials(word(index));
    while (marks == 0) {
      index += Long.BYTES;
      marks = specials(word(index));
    }
    return index + firstMarked(marks);
  }

  /** Marks the first byte that is not plain. Later bytes may be marked falsely. */
  private static long specials(long word) {
    return (((word ^ ('"' * EACH)) - EACH)
            | ((word ^ ('\\' * EACH)) - EACH)
            | (word - ' ' * EACH)
            | word)
        & HIGH_BITS;
  }

  @SuppressWarnings("deprecation") // The one constructor that only copies, which is all it takes.
  static String latin1(byte[] text, int offset, int length) {
    return new String(text, 0, offset, length);
  }

  private String decode(int start) {
    int index = start;
    int length = 0;
    byte[] text = latin1;
    while (true) {
      if (length + 2 * Long.BYTES > text.length) {
        text = Arrays.copyOf(text, Math.max(FIRST_CAPACITY, text.length * 2));
        latin1 = text;
      }
      long word = word(index);
      WORDS.set(text, length, word);
      long marks = specials(word);
      if (marks == 0) {
        index += Long.BYTES;
        length += Long.BYTES;
        continue;
      }
      index += firstMarked(marks);
      length += firstMarked(marks);
      if (byteAt(index) == '"') {
        at = index + 1;
        return latin1(text, 0, length);
      }
      at = index;
      int codePoint = special();
      if (codePoint > LAST_LATIN_1) {
        return decodeWide(length, codePoint);
      }
      text[length++] = (byte) codePoint;
      index = at;
    }
  }

  /** Goes on from the first character that is beyond Latin-1, after this many that are not. */
  private String decodeWide(int narrow, int first) {
    if (chars.length < latin1.length) {
      chars = new char[latin1.length];
    }
    char[] text = chars;
    for (int i = 0; i < narrow; i++) {
      text[i] = (char) (latin1[i] & LAST_LATIN_1);
    }
    int length = narrow + Character.toChars(first, text, narrow);
    for (int next = byteAt(at); next != '"'; next = byteAt(at)) {
      if (length + 2 > text.length) {
        text = Arrays.copyOf(text, text.length * 2);
        chars = text;
      }
      if (next >= ' ' && next != '\\') {
        text[length++] = (char) next;
        at++;
      } else {
        length += Character.toChars(special(), text, length);
      }
    }
    at++;
    return new String(text, 0, length);
  }

  /** Takes an escape, or a character of several bytes, and returns its code point. */
  private int special() {
    int lead = byteAt(at++) & 0xFF;
    if (lead == '\\') {
      return escape();
    } else if (lead >= 0xC2 && lead < 0xE0) {
      return (lead & 0x1F) << 6 | continuation();
    } else if (lead >= 0xE0 && lead < 0xF0) {
      int codePoint = (lead & 0x0F) << 12 | continuation() << 6 | continuation();
      if (codePoint >= 0x800 && !Character.isSurrogate((char) codePoint)) {
        return codePoint;
      }
    } else if (lead >= 0xF0 && lead < 0xF8) {
      int codePoint =
          (lead & 0x07) << 18 | continuation() << 12 | continuation() << 6 | continuation();
      if (Character.isSupplementaryCodePoint(codePoint)) {
        return codePoint;
      }
    }
    throw doubt();
  }

  private int continuation() {
    int next = byteAt(at++);
    if ((next & 0xC0) != 0x80) {
      throw doubt();
    }
    return next & 0x3F;
  }

  private int escape() {
    int letter = byteAt(at++);
    return switch (letter) {
      case '"', '\\', '/' -> letter;
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'u' -> hex() << 12 | hex() << 8 | hex() << 4 | hex();
      default -> throw doubt();
    };
  }

  private int hex() {
    int next = byteAt(at++);
    int letter = next | ' ';
    if (next >= '0' && next <= '9') {
      return next - '0';
    } else if (letter >= 'a' && letter <= 'f') {
      return letter - 'a' + 10;
    }
    throw doubt();
  }
}
