package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/** A string with a character that is not white space, as {@link String#isBlank} has it. */
public record NotBlankRule() implements Rule {
  private static final String BLANKS =
      "\\x09-\\x0d\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000";

  /** The {@code pattern} that this rule has in JSON Schema. */
  public static final String SCHEMA_PATTERN = "[^" + BLANKS + "]";

  /** Whether a schema's {@code pattern} stands for this rule, in this release or in 0.1.0. */
  public static boolean isSchemaPattern(String pattern) {
    return pattern.equals(SCHEMA_PATTERN) || pattern.equals("[^\\x00-\\x20]");
  }

  @Override
  public boolean holds(Object value, @Nullable String text) {
    return text != null && !text.isBlank();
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
