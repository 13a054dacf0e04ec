package dev.sealant.schema.internal.export;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.rule.KeywordSink;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.SchemaRule;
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

  final EmbeddedKeywords embedded;

  RuleKeywords(Dialect dialect) {
    this.embedded = new EmbeddedKeywords(dialect);
    this.dialect = dialect;
  }

  /** Adds a rule to the schema of a value that has one of these kinds. */
  void add(Map<String, Object> schema, Rule rule, Set<Kind> kinds) {
    rule.describe(new Sink(schema, kinds));
  }

  /** Spells a rule's terms as keywords of one schema. */
  private final class Sink implements KeywordSink {
    private final Map<String, Object> schema;
    private final Set<Kind> kinds;

    Sink(Map<String, Object> schema, Set<Kind> kinds) {
      this.schema = schema;
      this.kinds = kinds;
    }

    @Override
    public void size(int min, int max) {
      SIZES.forEach(
          (kind, unit) -> {
            if (kinds.contains(kind)) {
              addSize(schema, min, max, unit);
            }
          });
    }

    @Override
    public void bound(BigDecimal limit, boolean lower, boolean inclusive) {
      addBound(schema, limit, lower, inclusive);
    }

    @Override
    public void digits(int integer, int fraction) {
      BigDecimal limit = BigDecimal.TEN.pow(integer);
      bound(limit.negate(), true, false);
      bound(limit, false, false);
      if (!"integer".equals(schema.get("type"))) {
        SchemaSyntax.add(schema, "multipleOf", BigDecimal.ONE.movePointLeft(fraction));
      }
    }

    @Override
    public void pattern(Pattern pattern) {
      RuleKeywords.this.format(schema, null, pattern);
    }

    @Override
    public void format(String name) {
      SchemaSyntax.add(schema, "format", name);
    }

    /** Generated clients match a pattern against the whole string, anchored or not. */
    @Override
    public void notOnly(String characters) {
      String other = "[^" + characters + "]";
      addSize(schema, 1, Integer.MAX_VALUE, "Length");
      SchemaSyntax.add(
          schema,
          "pattern",
          dialect.exact()
              ? other
              : dialect.anchored("[" + characters + "]*" + other + "[\\s\\S]*"));
    }

    @Override
    public void constant(boolean value) {
      SchemaSyntax.add(schema, "const", value);
    }

    @Override
    public void schema(
        Map<String, Object> keywords, Map<String, SchemaRule.Referenced> referenced) {
      embedded.add(schema, keywords, referenced);
    }

    @Override
    public void alsoChecked(String what) {
      SchemaSyntax.alsoChecked(schema, what);
    }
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

  private static void addSize(Map<String, Object> schema, int min, int max, String unit) {
    if (min > 0) {
      schema.merge("min" + unit, min, (a, b) -> Math.max(count(a), count(b)));
    }
    if (max < Integer.MAX_VALUE) {
      schema.merge("max" + unit, max, (a, b) -> Math.min(count(a), count(b)));
    }
  }

  private static int count(Object number) {
    return ((Number) number).intValue();
  }

  /** Keeps one bound on each side: the tighter. */
  private static void addBound(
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
