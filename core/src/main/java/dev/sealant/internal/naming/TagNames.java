package dev.sealant.internal.naming;

import dev.sealant.Naming;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells a simple name as a {@link Naming} says. */
public final class TagNames {
  private static final Pattern WORD_BREAK =
      Pattern.compile("_+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private TagNames() {}

  /** The tag of a variant that has this simple name. */
  public static String of(String simpleName, Naming naming) {
    return switch (naming) {
      case AS_DECLARED -> simpleName;
      case CAMEL_CASE -> camel(WORD_BREAK.split(simpleName, -1));
      case SNAKE_CASE -> joined(simpleName, "_").toLowerCase(Locale.ROOT);
      case UPPER_SNAKE_CASE -> joined(simpleName, "_").toUpperCase(Locale.ROOT);
      case KEBAB_CASE -> joined(simpleName, "-").toLowerCase(Locale.ROOT);
      case DOT_CASE -> joined(simpleName, ".").toLowerCase(Locale.ROOT);
      case LOWER_CASE -> simpleName.toLowerCase(Locale.ROOT);
      case UPPER_CASE -> simpleName.toUpperCase(Locale.ROOT);
    };
  }

  /** The key of an enum constant. In a name like {@code HTTP_2XX}, only underscores part words. */
  public static String ofConstant(String name, Naming naming) {
    if (naming == Naming.AS_DECLARED || !name.equals(name.toUpperCase(Locale.ROOT))) {
      return of(name, naming);
    }
    String words = name.toLowerCase(Locale.ROOT);
    return switch (naming) {
      case CAMEL_CASE ->
          Pattern.compile("_+([^_])")
              .matcher(words)
              .replaceAll(
                  start -> Matcher.quoteReplacement(start.group(1).toUpperCase(Locale.ROOT)));
      case LOWER_CASE, UPPER_CASE -> of(words.replace("_", ""), naming);
      default -> of(words, naming);
    };
  }

  private static String joined(String name, String separator) {
    return WORD_BREAK.matcher(name).replaceAll(separator);
  }

  private static String camel(String[] words) {
    words[0] = words[0].toLowerCase(Locale.ROOT);
    return String.join("", words);
  }
}
