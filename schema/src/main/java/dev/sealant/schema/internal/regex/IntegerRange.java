package dev.sealant.schema.internal.regex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern for the integers of a range, spelt as a map's key is: no leading zero, no -0. */
public final class IntegerRange {
  private IntegerRange() {}

  /** The pattern without anchors. The limits are inclusive, and null where there is none. */
  public static String pattern(@Nullable BigInteger min, @Nullable BigInteger max) {
    List<String> choices = new ArrayList<>();
    if ((min == null || min.signum() <= 0) && (max == null || max.signum() >= 0)) {
      choices.add("0");
    }
    choices.addAll(positive(min, max));
    List<String> negative =
        positive(max == null ? null : max.negate(), min == null ? null : min.negate());
    if (!negative.isEmpty()) {
      choices.add("-(?:" + String.join("|", negative) + ")");
    }
    return choices.isEmpty() ? "[^\\s\\S]" : "(?:" + String.join("|", choices) + ")";
  }

  private static List<String> positive(@Nullable BigInteger min, @Nullable BigInteger max) {
    BigInteger least = min == null ? BigInteger.ONE : min.max(BigInteger.ONE);
    if (max != null && max.compareTo(least) < 0) {
      return List.of();
    }
    String low = least.toString();
    int length = low.length();
    List<String> choices = new ArrayList<>();
    if (max != null && max.toString().length() == length) {
      between("", low, max.toString(), choices);
      return choices;
    }
    // Some of the shortest length, all of the lengths in between, and some of the longest.
    if (!low.matches("10*")) {
      between("", low, "9".repeat(length++), choices);
    }
    if (max == null) {
      choices.add("[1-9][0-9]{" + (length - 1) + ",}");
      return choices;
    }
    String high = max.toString();
    if (length < high.length()) {
      choices.add("[1-9][0-9]{" + (length - 1) + "," + (high.length() - 2) + "}");
    }
    between("", "1" + "0".repeat(high.length() - 1), high, choices);
    return choices;
  }

  /** Adds the strings of digits from low to high, which have one length, behind a prefix. */
  private static void between(String prefix, String low, String high, List<String> choices) {
    if (low.equals(high)) {
      choices.add(prefix + low);
      return;
    }
    char first = low.charAt(0);
    char last = high.charAt(0);
    int rest = low.length() - 1;
    if (first == last) {
      between(prefix + first, low.substring(1), high.substring(1), choices);
      return;
    }
    if (!low.endsWith("0".repeat(rest))) {
      between(prefix + first++, low.substring(1), "9".repeat(rest), choices);
    }
    if (!high.endsWith("9".repeat(rest))) {
      between(prefix + last--, "0".repeat(rest), high.substring(1), choices);
    }
    if (first <= last) {
      String digit = first == last ? String.valueOf(first) : "[" + first + "-" + last + "]";
      choices.add(prefix + digit + (rest == 0 ? "" : "[0-9]{" + rest + "}"));
    }
  }
}
