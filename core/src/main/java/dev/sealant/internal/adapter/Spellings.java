package dev.sealant.internal.adapter;

import java.util.Locale;

/** Turns what Jackson and its formats spell in their own ways into what core expects. */
public final class Spellings {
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
    return type.name().replaceFirst("^(?:Array|LinkedHash|Hash)(List|Map|Set)<", "$1<");
  }
}
