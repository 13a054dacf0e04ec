package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.Json;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON values as terms have them: equal exactly when JSON Schema calls them equal. */
final class Values {
  private Values() {}

  static Kind kind(Object value) {
    if (value instanceof Map) {
      return Kind.OBJECT;
    } else if (value instanceof List) {
      return Kind.ARRAY;
    } else if (value instanceof String) {
      return Kind.STRING;
    } else if (value instanceof BigDecimal) {
      return Kind.NUMBER;
    }
    return value instanceof Boolean ? Kind.BOOLEAN : Kind.NULL;
  }

  /** The members by key, or the elements by position; nothing for a scalar. */
  static Map<Object, Object> parts(Object value) {
    Map<Object, Object> parts = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> members) {
      parts.putAll(members);
    } else if (value instanceof List<?> elements) {
      elements.forEach(element -> parts.put(parts.size(), element));
    }
    return parts;
  }

  /** The count of code points, elements or keys. */
  static int size(Object value) {
    if (value instanceof String text) {
      return text.codePointCount(0, text.length());
    }
    return value instanceof Map<?, ?> members ? members.size() : ((List<?>) value).size();
  }

  /** The same tree, with each scalar replaced. */
  static @Nullable Object mapScalars(
      @Nullable Object value, Function<@Nullable Object, @Nullable Object> change) {
    if (value instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      members.forEach((key, member) -> copy.put(key, mapScalars(member, change)));
      return copy;
    } else if (value instanceof List<?> elements) {
      return elements.stream().map(element -> mapScalars(element, change)).toList();
    }
    return change.apply(value);
  }

  static String json(Object value) {
    return Json.compact(mapScalars(value, scalar -> scalar == Kind.NULL ? null : scalar));
  }
}
