package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/** A string with a character above U+0020. */
public record NotBlankRule() implements Rule {
  private static final String BLANKS = "\\x00-\\x20";

  /** Whether a schema's {@code pattern} is the one that this rule is exported as. */
  public static boolean isSchemaPattern(String pattern) {
    return pattern.equals("[^" + BLANKS + "]");
  }

  @Override
  public boolean holds(Object value, @Nullable String text) {
    return text != null && !text.trim().isEmpty();
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return Phrase.of("notBlank");
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.notOnly(BLANKS);
  }
}
