package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An email address, or the empty string, which Jakarta leaves to {@code @NotBlank}. */
public record EmailRule() implements Rule {
  private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~\\u0080-\\ud7ff\\ue000-\\uffff-]";
  private static final String LETTER = "A-Za-z0-9\\u0080-\\ud7ff\\ue000-\\uffff";
  private static final String LABEL =
      "[" + LETTER + "](?:[" + LETTER + "-]{0,61}[" + LETTER + "])?";
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:"
              + ATOM
              + "{1,64}(?:\\."
              + ATOM
              + "{1,64}){0,31}@"
              + LABEL
              + "(?:\\."
              + LABEL
              + "){0,126})?");

  @Override
  public boolean holds(Object value, @Nullable String text) {
    return text != null && BoundedMatch.matches(ADDRESS, text);
  }

  @Override
  public Phrase breach(Object value, @Nullable String text) {
    return Phrase.of("email");
  }

  @Override
  public void describe(KeywordSink keywords) {
    keywords.pattern(ADDRESS);
  }
}
