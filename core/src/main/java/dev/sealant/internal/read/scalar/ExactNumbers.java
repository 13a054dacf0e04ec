package dev.sealant.internal.read.scalar;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.constraint.Rules;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.rule.Bounds;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exact way to read a number, which the fast ways fall back on. */
public final class ExactNumbers {
  /** As Jackson limits a number's text, so this limits what an exponent can make of it. */
  static final int MOST_DIGITS = 1000;

  private final NumberForm form;
  private final Rules rules;
  private final Rules limits;
  private final @Nullable BigDecimal min;
  private final @Nullable BigDecimal max;

  ExactNumbers(NumberForm form, List<Rule> rules) {
    this.form = form;
    this.rules = new Rules(rules);
    this.limits = new Rules(rules.stream().filter(rule -> Bounds.of(rule).onlyLimits()).toList());
    this.min = form.integral() ? form.min() : null;
    this.max = form.integral() ? form.max() : null;
  }

  /** The number at the cursor, or null if it is not finite or its exponent is beyond an int. */
  public static @Nullable BigDecimal exact(Cursor in) throws IOException {
    try {
      return in.isLong() ? BigDecimal.valueOf(in.longValue()) : new BigDecimal(in.text());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  static boolean isIntegral(BigDecimal number) {
    return number.scale() <= 0 || number.signum() == 0 || number.stripTrailingZeros().scale() <= 0;
  }

  /** Whether the number would be longer than the limit if it had no exponent. */
  public static boolean isVast(BigDecimal number) {
    return (long) number.precision() - number.scale() > MOST_DIGITS || number.scale() > MOST_DIGITS;
  }

  /** The number at the cursor as a long, if it is an integer in that range. */
  static @Nullable Long asLong(Cursor in) throws IOException {
    if (in.isLong()) {
      return in.longValue();
    }
    BigDecimal number = in.token() == Token.DECIMAL ? exact(in) : null;
    if (number == null || isVast(number) || !isIntegral(number)) {
      return null;
    }
    BigInteger integer = number.toBigInteger();
    return integer.bitLength() < Long.SIZE ? integer.longValue() : null;
  }

  /** Why {@link #exact} gave no number, or a vast one. */
  public static Object refuseVast(Cursor in, Reading reading) throws IOException {
    return reading.refuse(
        in,
        (words, found) ->
            isFinite(found.text()) ? LimitMessages.numberTooLong(MOST_DIGITS) : words.notFinite());
  }

  private static boolean isFinite(String text) {
    return Character.isDigit(text.charAt(text.length() - 1));
  }

  /** The value as the form's Java type, or a failure. */
  public Object read(Cursor in, Reading reading) throws IOException {
    if (in.token().kind() != Kind.NUMBER) {
      return form.integral()
          ? reading.refuse(in, Messages::notAnInteger)
          : reading.wrongType(in, Kind.NUMBER);
    }
    BigDecimal number = exact(in);
    boolean binary =
        form.width() == NumberForm.Width.DOUBLE || form.width() == NumberForm.Width.FLOAT;
    if (number == null) {
      return binary && in.allowsNonFinite() && rules.isEmpty() && !isFinite(in.text())
          ? rounded(in)
          : refuseVast(in, reading);
    } else if (binary) {
      return binary(number, in, reading);
    } else if (form.integral() && !isIntegral(number)) {
      return reading.refuse(in, Messages::notAnInteger);
    } else if (min != null
        && max != null
        && (number.compareTo(min) < 0 || number.compareTo(max) > 0)) {
      return reading.refuse(in, (words, found) -> words.outOfRange(form, found));
    } else if (isVast(number)) {
      return refuseVast(in, reading);
    } else if (!rules.hold(number, in.position(), reading)) {
      return Reader.FAILED;
    }
    return switch (form.width()) {
      case BIG_DECIMAL -> number;
      case BIG_INTEGER -> number.toBigInteger();
      default -> number.longValue();
    };
  }

  private Object binary(BigDecimal number, Cursor in, Reading reading) throws IOException {
    Number value = rounded(in);
    if (Double.isInfinite(value.doubleValue())) {
      return reading.refuse(in, (words, found) -> words.outOfRange(form, found));
    }
    // Rounding must not carry a value across a bound, in either direction.
    boolean holds =
        rules.isEmpty()
            || (rules.hold(number, in.position(), reading)
                && limits.hold(new BigDecimal(value.toString()), in.position(), reading));
    return holds ? value : Reader.FAILED;
  }

  private Number rounded(Cursor in) throws IOException {
    if (form.width() == NumberForm.Width.FLOAT) {
      return in.isLong() && !in.isMinusZero()
          ? (float) in.longValue()
          : Float.parseFloat(in.text());
    }
    return in.doubleValue();
  }
}
