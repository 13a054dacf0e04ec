package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/** A rule for numbers on a string, which must then spell a number. No schema can say this. */
public record NumericTextRule(Rule number) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    return number.holds(value, text);
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    Phrase breach = number.breach(value, text);
    return Decimals.of(value) == null ? breach.variant("number.text") : breach;
  }

  @Override
  public void describe(KeywordSink keywords) {
    Phrase asked = number.breach("", "");
    keywords.alsoChecked(asked.key() + " " + asked.arguments());
  }
}
