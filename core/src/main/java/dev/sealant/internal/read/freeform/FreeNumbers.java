package dev.sealant.internal.read.freeform;

import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.read.scalar.ExactNumbers;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Picks the Java type of a number in free-form JSON. It is the type that the mapper would pick,
 * unless that would change the number.
 */
final class FreeNumbers {
  /** A double holds any 15 digits, and text of this length has a point or an exponent besides. */
  private static final int SAFE_LENGTH = 16;

  private final boolean decimals;
  private final boolean bigIntegers;
  private final boolean longs;
  private final boolean verbatim;

  FreeNumbers(Features features, boolean verbatim, boolean inTree) {
    this.decimals =
        features.has(
            inTree ? Features.Feature.BIG_DECIMALS_IN_TREES : Features.Feature.BIG_DECIMALS);
    this.bigIntegers = features.has(Features.Feature.BIG_INTEGERS);
    this.longs = features.has(Features.Feature.LONGS);
    this.verbatim = verbatim;
  }

  /** The number at the cursor, or null if it is vast or not finite. */
  @Nullable Number read(Cursor in) throws IOException {
    if (in.token() == Token.INTEGER) {
      if (verbatim && in.isMinusZero()) {
        return new Verbatim("-0");
      } else if (bigIntegers || !in.isLong()) {
        return new BigInteger(in.text());
      }
      long value = in.longValue();
      return longs || (int) value != value ? (Number) value : (Number) (int) value;
    }
    double nearest = in.doubleValue();
    boolean normal = Double.isFinite(nearest) && Math.abs(nearest) >= Double.MIN_NORMAL;
    if (!decimals && !verbatim && normal && in.decimalLength() <= SAFE_LENGTH) {
      return nearest;
    }
    BigDecimal exact = ExactNumbers.exact(in);
    if (exact == null || ExactNumbers.isVast(exact)) {
      return exact == null && in.allowsNonFinite() ? nearest : null;
    }
    String text = in.text();
    if (!decimals
        && Double.isFinite(nearest)
        && (verbatim ? Double.toString(nearest).equals(text) : isShortest(exact, nearest))) {
      return nearest;
    }
    return !verbatim || exact.toString().equals(text) ? exact : new Verbatim(text);
  }

  /** Whether a number is a double as some program prints it. Java 17 may print a digit more. */
  private static boolean isShortest(BigDecimal exact, double nearest) {
    return exact.compareTo(BigDecimal.valueOf(nearest)) == 0;
  }

  /** A decimal that remembers its spelling, such as {@code 1e2}: generators write its text. */
  private static final class Verbatim extends BigDecimal {
    private static final long serialVersionUID = 1L;

    private final String text;

    Verbatim(String text) {
      super(text);
      // A lenient parser takes spellings, such as .5, that must not be written.
      this.text =
          text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?")
              ? text
              : new BigDecimal(text).toString();
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
