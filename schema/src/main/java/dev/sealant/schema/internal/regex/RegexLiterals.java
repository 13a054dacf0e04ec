package dev.sealant.schema.internal.regex;

import java.util.BitSet;
import java.util.regex.Pattern;

/** Spells characters, and sets of them, in the syntax that Java and ECMAScript share. */
public final class RegexLiterals {
  private static final String SYNTAX = "^$\\.*+?()[]{}|";
  private static final String CLASS_SYNTAX = "\\]^[-";

  private RegexLiterals() {}

  /** A pattern for this text, in any case of its ASCII letters. */
  public static String caseless(String text) {
    return of(text, true);
  }

  /** A pattern for this text. */
  public static String of(String text, boolean anyCase) {
    StringBuilder pattern = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if (anyCase && point < 128 && Character.isLetter(point)) {
        pattern.append('[').append((char) (point | 32)).append((char) (point & ~32)).append(']');
      } else {
        pattern.append(spelt(point, SYNTAX));
      }
    }
    return pattern.toString();
  }

  /**
   * A class of exactly the code points that a Java pattern for one character matches. Asking Java
   * about each of them covers flags, POSIX classes and intersections alike.
   */
  static String matchedBy(String oneCharacter, int flags) {
    StringBuilder all = new StringBuilder(2 * Character.MAX_CODE_POINT);
    // Downwards, so that no two surrogates make a pair.
    for (int point = Character.MAX_CODE_POINT; point >= 0; point--) {
      all.appendCodePoint(point);
    }
    BitSet points = new BitSet();
    Pattern.compile(oneCharacter + "++", flags)
        .matcher(all.toString())
        .results()
        .forEach(run -> run.group().codePoints().forEach(points::set));
    if (points.cardinality() == 1) {
      return spelt(points.nextSetBit(0), SYNTAX);
    }
    boolean negated = points.get(Character.MAX_CODE_POINT);
    if (negated) {
      points.flip(0, Character.MAX_CODE_POINT + 1);
    }
    if (points.isEmpty()) {
      return negated ? "[\\s\\S]" : "[^\\s\\S]";
    }
    return (negated ? "[^" : "[") + ranges(points) + "]";
  }

  private static String ranges(BitSet points) {
    StringBuilder ranges = new StringBuilder();
    int first = points.nextSetBit(0);
    while (first >= 0) {
      int last = points.nextClearBit(first) - 1;
      ranges.append(spelt(first, CLASS_SYNTAX));
      if (last > first) {
        ranges.append(last > first + 1 ? "-" : "").append(spelt(last, CLASS_SYNTAX));
      }
      first = points.nextSetBit(last + 1);
    }
    return ranges.toString();
  }

  private static String spelt(int point, String syntax) {
    if (point == '\n' || point == '\r' || point == '\t') {
      return point == '\n' ? "\\n" : point == '\r' ? "\\r" : "\\t";
    } else if (point < ' ' || (point > '~' && Character.isBmpCodePoint(point))) {
      return "\\u" + Integer.toHexString(0x10000 | point).substring(1);
    }
    // The two syntaxes have no common escape beyond U+FFFF, so those stand as they are.
    return (syntax.indexOf(point) >= 0 ? "\\" : "") + Character.toString(point);
  }
}
