package dev.sealant.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sealant.internal.token.Source;

/** The part of the scanner that takes numbers, up to eight digits at a time. */
abstract class NumberScanner extends ByteWindow {
  static final int LONGEST_UNCHECKED = 32;

  private static final int LONG_DIGITS = 18;
  private static final int UNSIGNED_LONG_DIGITS = 19;
  private static final int EXPONENT_DIGITS = 4;
  private static final long[] POWERS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  /** Whether the last number that {@link #number} took had a point or an exponent. */
  boolean wasDecimal;

  NumberScanner(byte[] bytes, int offset, int length, ParserLimits limits) {
    super(bytes, offset, length, limits);
  }

  /**
   * Takes an integer of up to 18 digits. At any other value, and at {@code -0}, it stays where it
   * is and returns {@link Source#NO_LONG}.
   */
  public final long integer() {
    boolean negative = peek() == '-';
    int start = at;
    int first = negative ? start + 1 : start;
    at = first;
    long value = digits(0);
    int count = at - first;
    int next = byteAt(at);
    if (count == 0
        || count > LONG_DIGITS
        || next == '.'
        || (next | ' ') == 'e'
        || (bytes[first] == '0' && at - start > 1)) {
      at = start;
      return Source.NO_LONG;
    }
    return negative ? -value : value;
  }

  /** Takes any number, and returns the nearest double. At another value it stays, with NaN. */
  public final double number() {
    int sign = peek();
    if (sign != '-' && (sign < '0' || sign > '9')) {
      return Double.NaN;
    }
    int start = at;
    int first = sign == '-' ? start + 1 : start;
    at = first;
    long significand = digits(0);
    int count = at - first;
    if (count == 0 || (count > 1 && bytes[first] == '0')) {
      throw doubt();
    }
    int exponent = 0;
    if (byteAt(at) == '.') {
      int fraction = ++at;
      significand = digits(significand);
      exponent = fraction - at;
      count -= exponent;
      if (exponent == 0) {
        throw doubt();
      }
    }
    wasDecimal = exponent != 0;
    if ((byteAt(at) | ' ') == 'e') {
      wasDecimal = true;
      exponent += exponent();
    }
    double size =
        count <= UNSIGNED_LONG_DIGITS ? NearestDouble.of(significand, exponent) : Double.NaN;
    if (Double.isNaN(size)) {
      return slowly(start);
    }
    return sign == '-' ? -size : size;
  }

  /** Takes any number, and checks it, but makes nothing of it. At another value it stays. */
  final boolean skipNumber() {
    int start = at;
    int first = byteAt(start) == '-' ? start + 1 : start;
    int stop = endOfDigits(first);
    if (stop == first || (stop - first > 1 && bytes[first] == '0')) {
      return false;
    } else if (byteAt(stop) == '.') {
      int fraction = stop + 1;
      stop = endOfDigits(fraction);
      if (stop == fraction) {
        return false;
      }
    }
    at = stop;
    if ((byteAt(stop) | ' ') == 'e') {
      exponent();
    }
    checkLength(start);
    return true;
  }

  /** Takes the {@code e} and what follows. A long one is given as too large for the quick way. */
  private int exponent() {
    int sign = byteAt(++at);
    if (sign == '-' || sign == '+') {
      at++;
    }
    int first = at;
    int value = (int) digits(0);
    if (at == first) {
      throw doubt();
    } else if (at - first > EXPONENT_DIGITS) {
      return Short.MAX_VALUE;
    }
    return sign == '-' ? -value : value;
  }

  private void checkLength(int start) {
    if (at - start > limits.numberLength()) {
      throw doubt();
    }
  }

  private double slowly(int start) {
    checkLength(start);
    return Double.parseDouble(textFrom(start));
  }

  /** The ASCII text from an index up to here. */
  final String textFrom(int start) {
    return new String(bytes, start, at - start, ISO_8859_1);
  }

  /** Takes a run of digits, and appends them to a value. The caller counts them for overflow. */
  private long digits(long soFar) {
    long value = soFar;
    while (true) {
      long word = word(at) ^ ('0' * EACH);
      int count = leadingDigits(word);
      if (count == 0) {
        return value;
      }
      value = value * POWERS[count] + eightDigits(word << (Long.SIZE - count * Byte.SIZE));
      at += count;
      if (count < Long.BYTES) {
        return value;
      }
    }
  }

  private int endOfDigits(int from) {
    int index = from;
    int count;
    do {
      count = leadingDigits(word(index) ^ ('0' * EACH));
      index += count;
    } while (count == Long.BYTES);
    return index;
  }

  /** How many of a word's bytes, from its first on, are below ten. */
  private static int leadingDigits(long word) {
    return firstMarked(((word + (0x80 - 10) * EACH) | word) & HIGH_BITS);
  }

  /** The value of a word with one digit in each byte. Neighbours join in twos, fours and eights. */
  private static long eightDigits(long word) {
    long twos = (word * 10 + (word >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }
}
