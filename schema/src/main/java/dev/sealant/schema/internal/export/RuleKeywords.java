package dev.sealant.schema.internal.export;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.rule.Rule;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds constraints to a schema. What no keyword can say goes in its {@code $comment}. */
final class RuleKeywords {
  private static final Map<Kind, String> SIZES =
      new EnumMap<>(Map.of(Kind.STRING, "Length", Kind.ARRAY, "Items", Kind.OBJECT, "Properties"));

  private final Dialect dialect;
  private final Map<Pattern, Optional<String>> patterns = new HashMap<>();

  RuleKeywords(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Adds a rule to the schema of a value that has one of these kinds. */
  void add(Map<String, Object> schema, Rule rule, Set<Kind> kinds) {
    if (rule instanceof Rule.Size size) {
      SIZES.forEach(
          (kind, unit) -> {
            if (kinds.contains(kind)) {
              size(schema, size, unit);
            }
          });
    } else if (rule instanceof Rule.Bound bound) {
      bound(schema, bound.limit(), bound.lower(), bound.inclusive());
    } else if (rule instanceof Rule.Digits digits) {
      BigDecimal limit = BigDecimal.TEN.pow(digits.integer());
      bound(schema, limit.negate(), true, false);
      bound(schema, limit, false, false);
      if (!"integer".equals(schema.get("type"))) {
        SchemaSyntax.add(schema, "multipleOf", BigDecimal.ONE.movePointLeft(digits.fraction()));
      }
    } else if (rule instanceof Rule.Regex regex) {
      format(schema, regex.schemaFormat(), regex.pattern());
    } else if (rule instanceof Rule.NotBlank) {
      size(schema, new Rule.Size(1, Integer.MAX_VALUE, null), "Length");
      SchemaSyntax.add(schema, "pattern", notBlank());
    } else if (rule instanceof Rule.Truth truth) {
      SchemaSyntax.add(schema, "const", truth.value());
    } else if (rule instanceof Rule.Time time) {
      String when = (time.past() ? "past" : "future") + (time.orPresent() ? " or present" : "");
      SchemaSyntax.alsoChecked(schema, when);
    } else {
      throw new IllegalStateException("No keyword is known for " + rule);
    }
  }

  /** Generated clients match a pattern against the whole string, anchored or not. */
  private String notBlank() {
    String visible = "[^\\x00-\\x20]";
    return dialect.exact() ? visible : dialect.anchored("[\\x00-\\x20]*" + visible + "[\\s\\S]*");
  }

  void format(Map<String, Object> schema, @Nullable String format, @Nullable Pattern pattern) {
    boolean base64 = "byte".equals(format);
    if (base64) {
      schema.put("contentEncoding", "base64");
    }
    if (format != null && (!base64 || dialect == Dialect.OPENAPI)) {
      SchemaSyntax.add(schema, "format", format);
    }
    if (pattern != null) {
      patterns
          .computeIfAbsent(pattern, PortablePattern::of)
          .ifPresentOrElse(
              portable -> SchemaSyntax.add(schema, "pattern", dialect.anchored(portable)),
              () -> SchemaSyntax.alsoChecked(schema, "pattern " + pattern.flags() + " " + pattern));
    }
  }

  private static void size(Map<String, Object> schema, Rule.Size size, String unit) {
    if (size.min() > 0) {
      schema.merge("min" + unit, size.min(), (a, b) -> Math.max(count(a), count(b)));
    }
    if (size.max() < Integer.MAX_VALUE) {
      schema.merge("max" + unit, size.max(), (a, b) -> Math.min(count(a), count(b)));
    }
  }

  private static int count(Object number) {
    return ((Number) number).intValue();
  }

  /** Keeps one bound on each side: the tighter. */
  private static void bound(
      Map<String, Object> schema, BigDecimal limit, boolean lower, boolean inclusive) {
    String closed = lower ? "minimum" : "maximum";
    String open = lower ? "exclusiveMinimum" : "exclusiveMaximum";
    for (String keyword : List.of(closed, open)) {
      if (schema.get(keyword) instanceof BigDecimal earlier) {
        int tighter = lower ? limit.compareTo(earlier) : earlier.compareTo(limit);
        if (tighter < 0 || (tighter == 0 && inclusive)) {
          return;
        }
      }
    }
    schema.remove(inclusive ? open : closed);
    schema.put(inclusive ? closed : open, limit);
  }
}
