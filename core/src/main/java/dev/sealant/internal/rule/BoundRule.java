package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A least or greatest number. */
public record BoundRule(BigDecimal limit, boolean lower, boolean inclusive) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    if ((value instanceof Double || value instanceof Float)
        && Double.isInfinite(((Number) value).doubleValue())) {
      return (((Number) value).doubleValue() > 0) == lower;
    }
    BigDecimal number = Decimals.of(value);
    return number != null && allows(number);
  }

  public boolean allows(BigDecimal number) {
    int order = number.compareTo(limit);
    return order == 0 ? inclusive : (order > 0) == lower;
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return lower
        ? Phrase.of(inclusive ? "number.min" : "number.above").argument("min", limit)
        : Phrase.of(inclusive ? "number.max" : "number.below").argument("max", limit);
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.bound(limit, lower, inclusive);
  }
}
