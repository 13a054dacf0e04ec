package dev.sealant.internal.scan;

import java.math.BigInteger;

/**
 * Rounds {@code significand × 10^exponent} to a double with one multiplication, where that is
 * certain to be right. The two methods are Clinger's, and a short form of Eisel and Lemire's.
 */
final class NearestDouble {
  private static final int DOUBLE_BITS = 53;

  /** Up to here, a power of ten is exactly a double. */
  private static final int MOST_EXACT = 22;

  private static final int MOST_EXPONENT = 64;

  private static final double[] EXACT = new double[MOST_EXACT + 1];

  /** Each power of ten is its top 64 bits, rounded down, times two to the power of its scale. */
  private static final long[] TOP_BITS = new long[2 * MOST_EXPONENT + 1];

  private static final int[] SCALES = new int[TOP_BITS.length];

  static {
    for (int i = 0; i < EXACT.length; i++) {
      EXACT[i] = i == 0 ? 1 : EXACT[i - 1] * 10;
    }
    int spareBits = 8 * MOST_EXPONENT;
    for (int i = 0; i < TOP_BITS.length; i++) {
      BigInteger power =
          BigInteger.TEN.pow(i).shiftLeft(spareBits).divide(BigInteger.TEN.pow(MOST_EXPONENT));
      int dropped = power.bitLength() - Long.SIZE;
      TOP_BITS[i] = power.shiftRight(dropped).longValue();
      SCALES[i] = dropped - spareBits;
    }
  }

  private NearestDouble() {}

  /** The significand is unsigned. The result is NaN where only exact arithmetic can tell. */
  static double of(long significand, int exponent) {
    if (significand >>> DOUBLE_BITS == 0 && Math.abs(exponent) <= MOST_EXACT) {
      return exponent < 0
          ? (double) significand / EXACT[-exponent]
          : (double) significand * EXACT[exponent];
    } else if (significand == 0 || Math.abs(exponent) > MOST_EXPONENT) {
      return Double.NaN;
    }
    int zeros = Long.numberOfLeadingZeros(significand);
    long left = significand << zeros;
    long right = TOP_BITS[exponent + MOST_EXPONENT];
    // Both have their top bit set, so adding each makes the signed product an unsigned one.
    long product = Math.multiplyHigh(left, right) + left + right;
    int extraBits = Long.SIZE - DOUBLE_BITS - Long.numberOfLeadingZeros(product);
    long extra = product & ((1L << extraBits) - 1);
    long half = 1L << (extraBits - 1);
    // The true product is less than two units higher, which matters only beside a tie.
    if (extra == half || extra == half - 1) {
      return Double.NaN;
    }
    long rounded = (product >>> extraBits) + (extra >>> (extraBits - 1));
    long scale = (long) SCALES[exponent + MOST_EXPONENT] + Long.SIZE - zeros + extraBits;
    return (double) rounded
        * Double.longBitsToDouble((scale + Double.MAX_EXPONENT) << (DOUBLE_BITS - 1));
  }
}
