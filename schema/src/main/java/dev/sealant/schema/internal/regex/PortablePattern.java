package dev.sealant.schema.internal.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates a Java pattern, flags included, into one that ECMAScript reads the same way. */
public final class PortablePattern {
  /** The very end of the text. In Java and Python, {@code $} also matches before a last newline. */
  public static final String END = "(?![\\s\\S])";

  private static final String LINE_END = "(?=(?:\\r\\n|[\\n\\r\\u0085\\u2028\\u2029])?" + END + ")";
  private static final String LINE_BREAK = "(?:\\r\\n|[\\n-\\r\\u0085\\u2028\\u2029])";

  private static final Pattern QUOTE = Pattern.compile("(?s)\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.");
  private static final Pattern COMMENT = Pattern.compile("\\s+|#[^\\n\\r]*");
  private static final Pattern QUANTIFIER = Pattern.compile("(?:[*+?]|\\{\\d+(?:,\\d*)?})[?+]?");
  private static final Pattern FLAGS = Pattern.compile("\\(\\?[idmsuxUc]*(?:-[idmsuxUc]*)?[:)]");
  private static final Pattern GROUP = Pattern.compile("\\((?!\\?)|\\(\\?(?:<?[=!]|<\\w+>)");
  private static final Pattern BACK_REFERENCE = Pattern.compile("\\\\(?:[1-9]|k<\\w+>)");
  private static final Pattern JAVA_ONLY = Pattern.compile("\\(\\?>|\\\\(?:[GX]|b\\{g})");
  private static final Pattern ANCHOR = Pattern.compile("[$^]|\\\\[AzZbBR]");
  private static final Pattern CHARACTER =
      Pattern.compile(
          "(?s)\\\\(?:[pPxN]\\{[^}]*}|[pPc].|x..|u[dD][89abAB]..\\\\u[dD][c-fC-F]..|u...."
              + "|0[0-3]?[0-7]{1,2}|.)|.");

  private static final String SHARED_SET = "\\\\[dDwW]|\\\\[pP]\\{[LMNPSZ][a-z]?}";
  private static final String SHARED_ESCAPE =
      "\\\\[\\^$\\\\.*+?()\\[\\]{}|/tnrf]|\\\\x\\p{XDigit}{2}|\\\\u\\p{XDigit}{4}";
  private static final String MEMBER = "(?:[^\\\\\\[\\]&-]|&(?!&)|\\\\-|" + SHARED_ESCAPE + ")";
  private static final Pattern SHARED =
      Pattern.compile(
          String.join(
              "|",
              "[^\\\\.\\[\\]{}]",
              SHARED_SET,
              SHARED_ESCAPE,
              "\\[\\^?+-?(?:" + MEMBER + "(?:-" + MEMBER + ")?|" + SHARED_SET + ")++-?]"));

  private final String source;
  private final StringBuilder result = new StringBuilder();
  private final Deque<Integer> outerFlags = new ArrayDeque<>();
  private final Map<String, String> sets = new HashMap<>();
  private int flags;
  private int at;
  private boolean alternatives;

  private PortablePattern(String source, int flags) {
    this.source = QUOTE.matcher(source).replaceAll(PortablePattern::unquoted);
    this.flags = flags;
  }

  /**
   * The pattern without anchors, ready to stand between two; or nothing if it needs possessive
   * quantifiers, atomic groups or other things that only Java has.
   */
  public static Optional<String> of(Pattern pattern) {
    int flags = pattern.flags();
    String source = pattern.pattern();
    if ((flags & Pattern.LITERAL) != 0) {
      source = Pattern.quote(source);
      flags &= Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    } else if (FLAGS.matcher(source).find() && compiles(source, 0)) {
      // Pattern.flags() also reports those that the source turns on part of the way through.
      flags &= ~Pattern.compile(source).flags();
    }
    return new PortablePattern(source, flags).translate();
  }

  private Optional<String> translate() {
    while (at < source.length()) {
      String next = has(Pattern.CANON_EQ) ? null : next();
      if (next == null) {
        return Optional.empty();
      }
      result.append(next);
    }
    return Optional.of(alternatives ? "(?:" + result + ")" : result.toString());
  }

  private @Nullable String next() {
    int start = at;
    if (has(Pattern.COMMENTS) && take(COMMENT)) {
      return "";
    } else if (take(JAVA_ONLY)) {
      return null;
    } else if (take(QUANTIFIER)) {
      boolean possessive = at - start > 1 && source.charAt(at - 1) == '+';
      return possessive ? null : source.substring(start, at);
    } else if (take(FLAGS)) {
      return flags(source.substring(start + 2, at));
    } else if (take(GROUP)) {
      outerFlags.push(flags);
      return source.substring(start, at);
    } else if (take(BACK_REFERENCE)) {
      return has(Pattern.CASE_INSENSITIVE) ? null : source.substring(start, at);
    } else if (take(ANCHOR)) {
      return anchor(source.substring(start, at));
    }
    char first = source.charAt(at);
    if (first == ')') {
      flags = outerFlags.pop();
      at++;
      return ")";
    } else if (first == '|') {
      alternatives |= outerFlags.isEmpty();
      at++;
      return "|";
    } else if (first == '[') {
      // Classes nest, and may start with a bracket. Java knows best where one ends.
      do {
        at = source.indexOf(']', at) + 1;
      } while (at > 0 && !compiles(source.substring(start, at), flags));
    } else {
      take(CHARACTER);
    }
    return at > start ? character(source.substring(start, at)) : null;
  }

  private String flags(String letters) {
    boolean group = letters.endsWith(":");
    if (group) {
      outerFlags.push(flags);
    }
    boolean on = true;
    for (char letter : letters.substring(0, letters.length() - 1).toCharArray()) {
      on &= letter != '-';
      int bits = letter == '-' ? 0 : Pattern.compile("(?" + letter + ")").flags();
      flags = on ? flags | bits : flags & ~bits;
    }
    return group ? "(?:" : "";
  }

  private @Nullable String anchor(String anchor) {
    boolean outermost = outerFlags.isEmpty();
    boolean first = outermost && result.isEmpty();
    boolean last = outermost && (at == source.length() || source.charAt(at) == '|');
    boolean quantified = QUANTIFIER.matcher(source).region(at, source.length()).lookingAt();
    boolean lines = has(Pattern.MULTILINE) && anchor.length() == 1;
    if (anchor.equals("\\R")) {
      return LINE_BREAK;
    } else if (quantified) {
      return null;
    }
    return switch (anchor) {
      case "^", "\\A" -> lines ? (first ? "(?=[\\s\\S])" : null) : first ? "" : "^";
      case "$", "\\Z" -> last ? "" : lines || has(Pattern.UNIX_LINES) ? null : LINE_END;
      case "\\z" -> last ? "" : END;
      // Whether a letter beyond ASCII is part of a word depends on the version of Java.
      default -> null;
    };
  }

  private String character(String atom) {
    boolean folded = has(Pattern.CASE_INSENSITIVE);
    boolean unicode = has(Pattern.UNICODE_CASE | Pattern.UNICODE_CHARACTER_CLASS);
    if (!unicode && !has(Pattern.COMMENTS) && SHARED.matcher(atom).matches()) {
      if (!folded) {
        return atom;
      } else if (atom.length() == 1) {
        return RegexLiterals.caseless(atom);
      }
    }
    return sets.computeIfAbsent(flags + atom, unused -> RegexLiterals.matchedBy(atom, flags));
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private boolean take(Pattern token) {
    Matcher matcher = token.matcher(source).region(at, source.length());
    boolean found = matcher.lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private static String unquoted(MatchResult escape) {
    String quoted = escape.group(1);
    return Matcher.quoteReplacement(
        quoted == null
            ? escape.group()
            : quoted
                .codePoints()
                .mapToObj(point -> "\\x{" + Integer.toHexString(point) + "}")
                .collect(Collectors.joining()));
  }

  private static boolean compiles(String source, int flags) {
    try {
      return Pattern.compile(source, flags).pattern().equals(source);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }
}
