package dev.sealant.internal.adapter;

import java.util.Locale;
import java.util.regex.Pattern;

/** Turns what Jackson and its formats spell in their own ways into what core expects. */
public final class Spellings {
  private static final Pattern IMPLEMENTATION =
      Pattern.compile("^(?:Array|LinkedHash|Hash)(List|Map|Set)<");

  private Spellings() {}

  /** Infinity in a spelling of a format's own, such as INF or .inf; or else its NaN. */
  public static double nonFinite(String spelling) {
    if (!spelling.toLowerCase(Locale.ROOT).contains("inf")) {
      return Double.NaN;
    }
    return spelling.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Jackson reads a {@code List} as an {@code ArrayList}, but nobody asked for one. */
  public static String nameAsAsked(TypeUse type) {
    String name = type.name();
    return type.arguments().isEmpty() ? name : IMPLEMENTATION.matcher(name).replaceFirst("$1<");
  }
}
