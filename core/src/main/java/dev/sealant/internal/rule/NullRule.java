package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/** No value but null, where a form cannot say so because it never is null. */
public record NullRule() implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    return false;
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return Phrase.of("null");
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.alsoChecked("null");
  }
}
