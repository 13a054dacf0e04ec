package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Only a note for schemas. The checking is done elsewhere, so every value meets this rule.
 *
 * @param isFormat whether the text is the name of a {@code format}, and not what is also checked
 */
public record NoteRule(String text, boolean isFormat) implements Rule {
  public static Rule format(String name) {
    return new NoteRule(name, true);
  }

  public static Rule alsoChecked(String what) {
    return new NoteRule(what, false);
  }

  @Override
  public boolean holds(Object value, @Nullable String json) {
    return true;
  }

  @Override
  public Phrase breach(Object value, @Nullable String json) {
    throw new IllegalStateException("No value breaks a note.");
  }

  @Override
  public void describe(KeywordSink keywords) {
    if (isFormat) {
      keywords.format(text);
    } else {
      keywords.alsoChecked(text);
    }
  }
}
