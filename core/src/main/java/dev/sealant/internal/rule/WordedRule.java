package dev.sealant.internal.rule;

import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/** A rule with the {@code message} of the annotation that declares it. */
record WordedRule(Rule rule, @Override DeclaredMessage message) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    return rule.holds(value, text);
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return rule.breach(value, text);
  }

  @Override
  public void describe(KeywordSink keywords) {
    rule.describe(keywords);
  }
}
