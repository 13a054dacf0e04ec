package dev.sealant.internal.model;

import java.util.Map;

/**
 * An object with keys of one form and values of another.
 *
 * @param key the form of a key. An integer or boolean stands as its usual text: {@code "-12"}, but
 *     neither {@code "012"} nor {@code "-0"}.
 * @param type the Java map type
 * @param keyType the class of the keys
 * @param lenient whether a key may come twice, as it may to Jackson; the last value stands
 */
public record MapForm(Form key, Form value, Class<?> type, Class<?> keyType, boolean lenient)
    implements Form {
  public static MapForm of(Form key, Form value) {
    return new MapForm(key, value, Map.class, Object.class, false);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.map(this);
  }
}
