package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.rule.SizeRule;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What stood in the input.
 *
 * @param text a scalar's text; empty for an object or array
 */
public record Found(Kind kind, String text) {
  public static Found of(String string) {
    return new Found(Kind.STRING, string);
  }

  /** A Java value as it stood in the input, given the string that it was read from, if it was. */
  public static Found of(Object value, @Nullable String text) {
    if (text != null) {
      return of(text);
    } else if (value instanceof SizeRule.Counted counted) {
      return new Found(counted.kind(), "");
    } else if (value instanceof Number || value instanceof Boolean) {
      return new Found(value instanceof Number ? Kind.NUMBER : Kind.BOOLEAN, value.toString());
    } else if (value instanceof Collection || value.getClass().isArray()) {
      return new Found(Kind.ARRAY, "");
    }
    // What a class of the model's own says of itself may hold a secret.
    boolean plain = value instanceof Enum || value.getClass().getName().startsWith("java.");
    return plain && !(value instanceof Map) ? of(value.toString()) : new Found(Kind.OBJECT, "");
  }
}
