package dev.sealant;

import java.util.Locale;
import java.util.regex.Pattern;

/** How a variant's simple name becomes its tag. Each is shown for {@code HTTPBankTransfer}. */
public enum Naming {
  /** {@code HTTPBankTransfer}. */
  AS_DECLARED,
  /** {@code httpBankTransfer}. */
  CAMEL_CASE,
  /** {@code http_bank_transfer}. */
  SNAKE_CASE,
  /** {@code HTTP_BANK_TRANSFER}. */
  UPPER_SNAKE_CASE,
  /** {@code http-bank-transfer}. */
  KEBAB_CASE,
  /** {@code http.bank.transfer}. */
  DOT_CASE,
  /** {@code httpbanktransfer}. */
  LOWER_CASE,
  /** {@code HTTPBANKTRANSFER}. */
  UPPER_CASE;

  private static final Pattern WORD_BREAK =
      Pattern.compile("_+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  /** Returns the tag of a variant that has this simple name. */
  public String apply(String simpleName) {
    return switch (this) {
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

  private static String joined(String name, String separator) {
    return WORD_BREAK.matcher(name).replaceAll(separator);
  }

  private static String camel(String[] words) {
    words[0] = words[0].toLowerCase(Locale.ROOT);
    return String.join("", words);
  }
}
