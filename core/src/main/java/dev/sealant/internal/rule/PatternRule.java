package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the whole string matches. */
public record PatternRule(Pattern pattern) implements Rule {
  @Override
  public boolean holds(Object value, @Nullable String text) {
    return text != null && BoundedMatch.matches(pattern, text);
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return Phrase.of("pattern").argument("pattern", pattern.pattern());
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.pattern(pattern);
  }
}
