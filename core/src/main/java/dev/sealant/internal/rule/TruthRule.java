package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/** A boolean with this value. */
public record TruthRule(boolean expected) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    return value.equals(expected);
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return Phrase.of(expected ? "assert.true" : "assert.false");
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.constant(expected);
  }
}
