package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The most digits before and after the point, not counting zeros at either end. */
public record DigitsRule(int integer, int fraction) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    BigDecimal number = Decimals.of(value);
    if (number == null) {
      return false;
    }
    BigDecimal plain = number.stripTrailingZeros();
    return plain.signum() == 0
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
