package dev.sealant.schema.internal.json;

import dev.sealant.internal.json.Kind;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What JSON Schema says of plain values: their kind, their size, and when two are equal. */
public final class JsonValues {
  private JsonValues() {}

  public static Kind kind(@Nullable Object value) {
    if (value instanceof String) {
      return Kind.STRING;
    } else if (value instanceof Number) {
      return Kind.NUMBER;
    } else if (value instanceof Map) {
      return Kind.OBJECT;
    } else if (value instanceof List) {
      return Kind.ARRAY;
    }
    return value instanceof Boolean ? Kind.BOOLEAN : Kind.NULL;
  }

  /**
   * A copy that equals another exactly when JSON Schema calls them equal: numbers lose their
   * trailing zeros, and null becomes {@link Kind#NULL}, which every collection can hold.
   */
  public static Object canonical(@Nullable Object value) {
    if (value instanceof String || value instanceof Boolean) {
      return value;
    } else if (value instanceof Number number) {
      return decimal(number).stripTrailingZeros();
    } else if (value instanceof Map<?, ?> members) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      members.forEach((key, member) -> copy.put(key, canonical(member)));
      return copy;
    }
    return value instanceof List<?> elements
        ? elements.stream().map(JsonValues::canonical).toList()
        : Kind.NULL;
  }

  /** Whether a value equals a canonical one. It looks no deeper than that one goes. */
  public static boolean equal(Object canonical, @Nullable Object value) {
    Kind kind = kind(canonical);
    if (kind != kind(value) || size(canonical) != size(value)) {
      return false;
    } else if (kind != Kind.OBJECT && kind != Kind.ARRAY) {
      return canonical.equals(canonical(value));
    }
    Map<Object, Object> theirs = parts(value);
    return parts(canonical).entrySet().stream()
        .allMatch(
            it -> theirs.containsKey(it.getKey()) && equal(it.getValue(), theirs.get(it.getKey())));
  }

  public static BigDecimal decimal(Number number) {
    return number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
  }

  /** The count of code points, elements or keys. */
  public static int size(@Nullable Object value) {
    if (value instanceof String text) {
      return text.codePointCount(0, text.length());
    } else if (value instanceof Map<?, ?> members) {
      return members.size();
    }
    return value instanceof List<?> elements ? elements.size() : 0;
  }

  /** The members by key, or the elements by position; nothing for a scalar. */
  public static Map<Object, Object> parts(@Nullable Object value) {
    Map<Object, Object> parts = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> members) {
      parts.putAll(members);
    } else if (value instanceof List<?> elements) {
      elements.forEach(element -> parts.put(parts.size(), element));
    }
    return parts;
  }
}
