package dev.sealant.schema.internal.json;

import dev.sealant.internal.json.Kind;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes plain values with the same bytes on every platform and every version of Jackson. */
final class JsonText {
  private static final int LONGEST_PLAIN_NUMBER = 30;

  private final StringBuilder text = new StringBuilder();
  private final boolean indented;

  JsonText(boolean indented) {
    this.indented = indented;
  }

  String write(@Nullable Object value) {
    value(value, 0);
    return text.toString();
  }

  private void value(@Nullable Object value, int depth) {
    if (value instanceof Map<?, ?> members) {
      object(members, depth);
    } else if (value instanceof Collection<?> elements) {
      array(elements, depth);
    } else if (value instanceof String string) {
      string(string);
    } else if (value instanceof Number number) {
      // Going through BigDecimal refuses NaN and the infinities, which JSON doesn't have.
      BigDecimal decimal = new BigDecimal(number.toString());
      boolean plain = Math.abs((long) decimal.scale()) <= LONGEST_PLAIN_NUMBER;
      text.append(plain ? decimal.toPlainString() : decimal.toString());
    } else if (value == Kind.NULL) {
      text.append("null");
    } else if (value == null || value instanceof Boolean) {
      text.append(value);
    } else {
      throw new IllegalArgumentException("Not a plain JSON value: " + value.getClass().getName());
    }
  }

  private void object(Map<?, ?> members, int depth) {
    text.append('{');
    String separator = "";
    for (Map.Entry<?, ?> member : members.entrySet()) {
      text.append(separator);
      separator = ",";
      newLine(depth + 1);
      string(String.valueOf(member.getKey()));
      text.append(indented ? ": " : ":");
      value(member.getValue(), depth + 1);
    }
    if (!members.isEmpty()) {
      newLine(depth);
    }
    text.append('}');
  }

  /** An array of scalars stays on one line. */
  private void array(Collection<?> elements, int depth) {
    boolean tall =
        elements.stream().anyMatch(each -> each instanceof Map || each instanceof Collection);
    text.append('[');
    String separator = "";
    for (Object element : elements) {
      text.append(separator);
      separator = indented && !tall ? ", " : ",";
      if (tall) {
        newLine(depth + 1);
      }
      value(element, depth + 1);
    }
    if (tall) {
      newLine(depth);
    }
    text.append(']');
  }

  private void newLine(int depth) {
    if (indented) {
      text.append('\n').append("  ".repeat(depth));
    }
  }

  private void string(String string) {
    text.append('"');
    string.codePoints().forEach(this::point);
    text.append('"');
  }

  private void point(int point) {
    switch (point) {
      case '"', '\\' -> text.append('\\').append((char) point);
      case '\n' -> text.append("\\n");
      case '\r' -> text.append("\\r");
      case '\t' -> text.append("\\t");
      default -> {
        // Half a surrogate pair has no UTF-8, and JavaScript once ended lines at U+2028 and U+2029.
        boolean escaped =
            point < ' '
                || point == 0x2028
                || point == 0x2029
                || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE);
        if (escaped) {
          text.append("\\u").append(Integer.toHexString(0x10000 | point), 1, 5);
        } else {
          text.appendCodePoint(point);
        }
      }
    }
  }
}
