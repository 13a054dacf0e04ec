package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The exact number that a constrained value stands for. */
final class Decimals {
  /** As Jackson limits the text of a number: parsing takes quadratic time. */
  private static final int LONGEST = 1000;

  private Decimals() {}

  /** Of a number, or of a string that spells one; null for NaN and for any other string. */
  static @Nullable BigDecimal of(Object value) {
    if (value instanceof BigDecimal exact) {
      return exact;
    }
    String text = value.toString();
    if (value instanceof CharSequence && text.length() > LONGEST) {
      throw new TooCostly(Phrase.of("limit.digits").argument("max", LONGEST));
    }
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
