package dev.sealant.schema.internal.validate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.everit.json.schema.regexp.JavaUtilRegexpFactory;
import org.everit.json.schema.regexp.Regexp;

/** Runs a schema's patterns, which are ECMAScript's, on Java's engine. */
final class EcmaPatterns {
  private static final String SPACES = "\\t-\\r\\p{Z}\\uFEFF";
  private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[upP]\\{[^}]*}|\\\\.|\\[\\^?]|.");

  private EcmaPatterns() {}

  static Regexp compile(String source) {
    StringBuilder java = new StringBuilder();
    boolean inClass = false;
    Matcher tokens = TOKEN.matcher(source);
    while (tokens.find()) {
      String token = tokens.group();
      java.append(token.startsWith("\\") ? escape(token) : inClass ? member(token) : plain(token));
      inClass = inClass ? token.startsWith("\\") || !token.endsWith("]") : token.equals("[");
    }
    return new JavaUtilRegexpFactory().createHandler(java.toString());
  }

  private static String escape(String token) {
    return switch (token) {
      case "\\s" -> "[" + SPACES + "]";
      case "\\S" -> "[^" + SPACES + "]";
      case "\\v" -> "\\x0B";
      case "\\0" -> "\\x00";
      default -> token.startsWith("\\u{") ? "\\x" + token.substring(2) : property(token);
    };
  }

  /** Java spells long names, such as Letter, with a prefix. */
  private static String property(String token) {
    return token.replaceFirst("^(\\\\[pP]\\{)(?!Is|ASCII)(\\w{3,}})", "$1Is$2");
  }

  private static String member(String token) {
    return token.startsWith("[") || token.equals("&") ? "\\" + token : token;
  }

  private static String plain(String token) {
    return switch (token) {
      case "$" -> "\\z";
      case "." -> "[^\\n\\r\\u2028\\u2029]";
      case "[^]" -> "[\\s\\S]";
      case "[]" -> "[^\\s\\S]";
      default -> token;
    };
  }
}
