package dev.sealant.internal.adapter;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a mapper has been told to spell times and bytes.
 *
 * @param locale for the names in a time's pattern
 * @param zone for a time's pattern; null if the mapper was given none
 * @param base64 null for the standard alphabet with padding
 */
public record Formatting(Locale locale, @Nullable ZoneId zone, @Nullable Base64Codec base64) {
  public static final Formatting USUAL = new Formatting(Locale.ENGLISH, null, null);

  /** Another variant of Base64. Equal variants are equal objects. */
  public interface Base64Codec {
    /** Throws a runtime exception for text that is not in this variant. */
    byte[] decode(String text);

    String encode(byte[] bytes);
  }

  /** A pattern that the mapper has for every time of one class. What is null is left as usual. */
  public record TimePattern(String text, @Nullable Locale locale, @Nullable ZoneId zone) {}

  // Written out because a record's own are linked at their first call, which slows a cold start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formatting that
        && locale.equals(that.locale)
        && Objects.equals(zone, that.zone)
        && Objects.equals(base64, that.base64);
  }

  @Override
  public int hashCode() {
    return Objects.hash(locale, zone);
  }
}
