package dev.sealant.internal.read.constraint;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.token.LimitPassed;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks constraints, and reports each one that is broken. */
public final class Rules {
  private final Rule[] rules;

  public Rules(List<Rule> rules) {
    this.rules = rules.toArray(new Rule[0]);
  }

  public boolean isEmpty() {
    return rules.length == 0;
  }

  public boolean areAllSizes() {
    for (Rule rule : rules) {
      if (!(rule instanceof Rule.Size)) {
        return false;
      }
    }
    return true;
  }

  public int minSize() {
    int min = 0;
    for (Rule rule : rules) {
      min = rule instanceof Rule.Size size ? Math.max(min, size.min()) : min;
    }
    return min;
  }

  public int maxSize() {
    int max = Integer.MAX_VALUE;
    for (Rule rule : rules) {
      max = rule instanceof Rule.Size size ? Math.min(max, size.max()) : max;
    }
    return max;
  }

  boolean sizeHolds(int size, Kind kind, long position, Reading reading) {
    boolean all = true;
    for (Rule rule : rules) {
      if (rule instanceof Rule.Size bounds && (size < bounds.min() || size > bounds.max())) {
        all = false;
        reading.fail(position, words -> words.breach(rule, new Found(kind, ""), size));
      }
    }
    return all;
  }

  public boolean hold(BigDecimal number, long position, Reading reading) {
    return rules.length == 0 || hold(number, null, position, reading);
  }

  public boolean boundsHold(BigDecimal number, long position, Reading reading) {
    for (Rule rule : rules) {
      if (rule instanceof Rule.Bound bound && !within(number, bound)) {
        reading.fail(position, words -> words.breach(rule, found(number, null), 0));
        return false;
      }
    }
    return true;
  }

  /** Checks a value, and the string that it was read from, if it was. */
  public boolean hold(Object value, @Nullable String text, long position, Reading reading) {
    boolean all = true;
    for (Rule rule : rules) {
      int size = rule instanceof Rule.Size ? size(value, text) : 0;
      try {
        if (!holds(rule, value, text, size)) {
          all = false;
          reading.fail(position, words -> words.breach(rule, found(value, text), size));
        }
      } catch (LimitPassed e) {
        all = false;
        reading.fail(position, words -> e.finding());
      }
    }
    return all;
  }

  private static boolean holds(Rule rule, Object value, @Nullable String text, int size) {
    if (rule instanceof Rule.Size bounds) {
      return size >= bounds.min() && size <= bounds.max();
    } else if (rule instanceof Rule.Regex regex) {
      return text != null && BoundedMatch.matches(regex.pattern(), text);
    } else if (rule instanceof Rule.NotBlank) {
      return text != null && !text.trim().isEmpty();
    } else if (rule instanceof Rule.Truth truth) {
      return value.equals(truth.value());
    } else if (rule instanceof Rule.Time time) {
      int order = Moments.compareToNow(value);
      return order == 0 ? time.orPresent() : (order < 0) == time.past();
    }
    BigDecimal number = decimal(value);
    if (number == null) {
      return false;
    } else if (rule instanceof Rule.Bound bound) {
      return within(number, bound);
    }
    Rule.Digits digits = (Rule.Digits) rule;
    BigDecimal plain = number.stripTrailingZeros();
    return plain.signum() == 0
        || ((long) plain.precision() - plain.scale() <= digits.integer()
            && plain.scale() <= digits.fraction());
  }

  private static boolean within(BigDecimal number, Rule.Bound bound) {
    int order = number.compareTo(bound.limit());
    return order == 0 ? bound.inclusive() : (order > 0) == bound.lower();
  }

  private static @Nullable BigDecimal decimal(Object value) {
    try {
      return value instanceof BigDecimal exact ? exact : new BigDecimal(value.toString());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static int size(Object value, @Nullable String text) {
    if (text != null) {
      return text.codePointCount(0, text.length());
    } else if (value instanceof Collection<?> items) {
      return items.size();
    }
    return value instanceof Map<?, ?> map ? map.size() : Array.getLength(value);
  }

  private static Found found(Object value, @Nullable String text) {
    if (text != null) {
      return Found.of(text);
    } else if (value instanceof Number || value instanceof Boolean) {
      return new Found(value instanceof Number ? Kind.NUMBER : Kind.BOOLEAN, value.toString());
    } else if (value instanceof Map) {
      return new Found(Kind.OBJECT, "");
    }
    return value instanceof Collection || value.getClass().isArray()
        ? new Found(Kind.ARRAY, "")
        : Found.of(value.toString());
  }
}
