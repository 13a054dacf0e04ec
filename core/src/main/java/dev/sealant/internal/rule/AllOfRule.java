package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Several rules that give one issue between them: that of the first which is broken. */
public record AllOfRule(List<Rule> rules) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    return firstBroken(value, text) == null;
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    // A rule about the present time may hold by now.
    return Objects.requireNonNullElse(firstBroken(value, text), rules.get(0)).breach(value, text);
  }

  private @Nullable Rule firstBroken(Object value, @Nullable String text) {
    for (Rule rule : rules) {
      if (!rule.holds(value, text)) {
        return rule;
      }
    }
    return null;
  }

  @Override
  public void describe(KeywordSink keywords) {
    rules.forEach(rule -> rule.describe(keywords));
  }
}
