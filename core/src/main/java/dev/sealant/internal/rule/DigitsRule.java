package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The most digits before and after the point. A JSON number is the same with zeros at its end, so
 * they don't count; in a string they do.
 */
public record DigitsRule(int integer, int fraction) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    BigDecimal number = Decimals.of(value);
    if (number == null) {
      return false;
    }
    boolean asWritten = value instanceof CharSequence;
    BigDecimal plain = asWritten ? number : number.stripTrailingZeros();
    return (plain.signum() == 0 && !asWritten)
        || ((long) plain.precision() - plain.scale() <= integer && plain.scale() <= fraction);
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return Phrase.of("number.digits").argument("integer", integer).argument("fraction", fraction);
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.digits(integer, fraction);
  }
}
