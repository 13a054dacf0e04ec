package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/** A time before or after the moment of reading. No schema can say this. */
public record TimeRule(boolean past, boolean orPresent) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    int order = Moments.compareToNow(value);
    return order == 0 ? orPresent : (order < 0) == past;
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return Phrase.of((past ? "time.past" : "time.future") + (orPresent ? "OrPresent" : ""));
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.alsoChecked((past ? "past" : "future") + (orPresent ? " or present" : ""));
  }
}
