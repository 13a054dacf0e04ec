package dev.sealant.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line, or a window of a long one, split at a fault. All of its text is safe to print.
 *
 * @param token the value or word that starts at the fault
 */
record Excerpt(int line, String before, String token, String after) {
  /** The most characters that are shown on either side of the fault. */
  static final int REACH = 72;

  private static final Pattern TOKEN =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*\"?|[\\w.+-]+|.", Pattern.DOTALL);

  /** {@code rest} may go on beyond the end of the line. */
  static Excerpt of(int line, String start, String rest) {
    int from = Math.max(0, start.length() - REACH);
    from += from > 0 && Character.isLowSurrogate(start.charAt(from)) ? 1 : 0;
    String tail = rest.lines().findFirst().orElse("");
    int to = Math.min(tail.length(), REACH);
    to -= to < tail.length() && Character.isLowSurrogate(tail.charAt(to)) ? 1 : 0;
    Matcher token = TOKEN.matcher(tail).region(0, to);
    int end = token.lookingAt() ? token.end() : 0;
    return new Excerpt(
        line,
        (from > 0 ? "..." : "") + visible(start.substring(from)),
        visible(tail.substring(0, end)),
        visible(tail.substring(end, to)) + (to < tail.length() ? "..." : ""));
  }

  private static String visible(String text) {
    return Visible.text(text.replace("\t", "    "));
  }

  String margin() {
    return String.format(Locale.ROOT, "%4d | ", line);
  }

  String text() {
    return before + token + after;
  }

  /** What stands under the margin and the text before the fault. */
  String indent() {
    return " ".repeat(margin().length() - 2) + "| " + " ".repeat(Visible.width(before));
  }

  String marker() {
    return "^".repeat(Math.max(1, Visible.width(token)));
  }
}
