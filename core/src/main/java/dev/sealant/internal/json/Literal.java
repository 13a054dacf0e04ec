package dev.sealant.internal.json;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A tag or an enum's key: a {@code String}, a {@code Long} or a {@code Boolean}. */
public record Literal(Serializable value) implements Serializable {
  public Literal {
    if (!(value instanceof String || value instanceof Long || value instanceof Boolean)) {
      throw new IllegalArgumentException("Not a string, long or boolean: " + value);
    }
  }

  public Kind kind() {
    return value instanceof String
        ? Kind.STRING
        : value instanceof Long ? Kind.NUMBER : Kind.BOOLEAN;
  }

  /** The value without quotes, as it stands in a list of choices or as a map's key. */
  public String text() {
    return value.toString();
  }

  // Written out because a record's own are linked at their first call, which slows a cold start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Literal that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  /** Whether a text starts with another, perhaps in any case of its ASCII letters. */
  public static boolean startsWith(String text, String prefix, boolean ignoreCase) {
    boolean same = text.length() >= prefix.length();
    for (int i = 0; same && i < prefix.length(); i++) {
      char one = text.charAt(i);
      char other = prefix.charAt(i);
      same =
          one == other
              || (ignoreCase && (one ^ other) == 32 && (one | 32) >= 'a' && (one | 32) <= 'z');
    }
    return same;
  }
}
