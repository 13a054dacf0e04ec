package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An application's own check.
 *
 * @param label how a schema's comment names it
 * @param described the part of it that a schema can say, which is checked first
 */
public record CustomRule(String label, List<Rule> described, Predicate<Object> check, Phrase phrase)
    implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    for (Rule rule : described) {
      if (!rule.holds(value, text)) {
        return false;
      }
    }
    try {
      return check.test(value);
    } catch (RuntimeException e) {
      return false;
    }
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return phrase;
  }

  @Override
  public void describe(KeywordSink keywords) {
    described.forEach(rule -> rule.describe(keywords));
    keywords.alsoChecked(label);
  }
}
