package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Matches a stranger's string against a model's pattern in linear time, or gives up. The JDK's
 * matcher backtracks without bound, and uses a stack frame for each turn of a group like {@code
 * (a|b)*}.
 */
public final class BoundedMatch implements CharSequence {
  private static final long FREE_STEPS = 100_000;
  private static final long STEPS_PER_CHARACTER = 1_000;

  private final String text;
  private long steps;

  private BoundedMatch(String text) {
    this.text = text;
    this.steps = FREE_STEPS + STEPS_PER_CHARACTER * text.length();
  }

  /** Throws {@link TooCostly} if the answer costs too much. */
  static boolean matches(Pattern pattern, String text) {
    return bounded(pattern, text, true);
  }

  /** The same for a match anywhere in the text, as a schema's pattern asks. */
  public static boolean finds(Pattern pattern, String text) {
    return bounded(pattern, text, false);
  }

  private static boolean bounded(Pattern pattern, String text, boolean whole) {
    try {
      Matcher matcher = pattern.matcher(new BoundedMatch(text));
      return whole ? matcher.matches() : matcher.find();
    } catch (StackOverflowError e) {
      throw new TooCostly(Phrase.of("limit.pattern"));
    }
  }

  @Override
  public char charAt(int index) {
    if (--steps < 0) {
      throw new TooCostly(Phrase.of("limit.pattern"));
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
