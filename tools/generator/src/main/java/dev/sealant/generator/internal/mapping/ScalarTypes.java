package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.analysis.Conjunction;
import dev.sealant.generator.internal.analysis.KindAnalysis;
import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.Constraint;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.ValueType;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.net.URI;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The Java types of strings and numbers, with their constraints. */
final class ScalarTypes {
  private static final Map<String, Class<?>> FORMAT_TYPES =
      Map.of(
          "date-time", OffsetDateTime.class,
          "date", LocalDate.class,
          "uuid", UUID.class,
          "uri", URI.class,
          "uri-reference", URI.class);

  private static final int LONGEST_PATTERN = 10_000;
  private static final BigDecimal DOUBLE_MAX = BigDecimal.valueOf(Double.MAX_VALUE);

  private ScalarTypes() {}

  /** A string, or the class for its format if there is one and nothing else is asked of it. */
  static ValueType string(Conjunction schemas) {
    ValueType text = plainString(schemas);
    if (text.constraints().isEmpty()
        && text.checks().size() == 1
        && text.checks().get(0).keywords().get("format") instanceof String format
        && FORMAT_TYPES.containsKey(format)) {
      ValueType typed = ValueType.of(JavaType.Existing.of(FORMAT_TYPES.get(format)));
      // A java.net.URI may also be relative.
      return format.equals("uri") ? typed.withChecks(text.checks()) : typed;
    }
    return text;
  }

  static ValueType plainString(Conjunction schemas) {
    ValueType type =
        new ValueType(
            JavaType.Existing.of(String.class),
            false,
            size(schemas.count(each -> each.strings().length())),
            List.of());
    for (Subschema part : schemas.parts()) {
      EcmaPattern pattern = part.keywords().strings().pattern();
      String format = KindAnalysis.assertedFormat(part.keywords());
      if (pattern != null) {
        type = withPattern(type, pattern, part.location());
      }
      if (format != null) {
        type = type.withChecks(List.of(Check.of(part.location(), "format", format)));
      }
    }
    return type;
  }

  /** {@code @Pattern} where Java reads the pattern as ECMAScript does, and otherwise a check. */
  static ValueType withPattern(ValueType string, EcmaPattern pattern, String place) {
    String whole = wholeMatch(pattern.source());
    if (whole == null
        || string.constraints().stream().anyMatch(Constraint.WholeMatch.class::isInstance)) {
      return string.withChecks(List.of(Check.of(place, "pattern", pattern.source())));
    }
    List<Constraint> constraints = new ArrayList<>(string.constraints());
    constraints.add(new Constraint.WholeMatch(whole));
    return new ValueType(string.type(), false, constraints, string.checks());
  }

  private static @Nullable String wholeMatch(String source) {
    if (!source.startsWith("^") || !source.endsWith("$") || source.length() > LONGEST_PATTERN) {
      return null;
    }
    String inner = source.substring(1, source.length() - 1);
    if (inner.endsWith(PortablePattern.END)) {
      inner = inner.substring(0, inner.length() - PortablePattern.END.length());
    }
    try {
      return PortablePattern.of(Pattern.compile(inner)).filter(inner::equals).orElse(null);
    } catch (PatternSyntaxException onlyInEcmaScript) {
      return null;
    }
  }

  static List<Constraint> size(Keywords.Count count) {
    return count.equals(Keywords.Count.ANY)
        ? List.of()
        : List.of(new Constraint.Size(count.min(), count.max()));
  }

  static ValueType number(Conjunction schemas, boolean bigIntegers) {
    boolean integer = schemas.isInteger();
    List<Constraint.Bound> bounds = new ArrayList<>();
    for (boolean lower : List.of(true, false)) {
      schemas
          .keywords()
          .flatMap(each -> each.numbers().limits().stream())
          .filter(limit -> limit.lower() == lower)
          .map(limit -> integer ? integerBound(limit) : bound(limit))
          .reduce(ScalarTypes::tighter)
          .ifPresent(bounds::add);
    }
    Class<?> type = integer ? integerType(schemas, bounds, bigIntegers) : decimalType(bounds);
    bounds.removeIf(bound -> bound.inclusive() && isRangeOf(type, bound));
    List<Check> checks = new ArrayList<>();
    for (Subschema part : schemas.parts()) {
      BigDecimal step = part.keywords().numbers().multipleOf();
      if (step != null && !(integer && step.compareTo(BigDecimal.ONE) == 0)) {
        checks.add(Check.of(part.location(), "multipleOf", step));
      }
    }
    return new ValueType(JavaType.Existing.of(type), false, List.copyOf(bounds), checks);
  }

  private static Constraint.Bound bound(Keywords.Limit limit) {
    return new Constraint.Bound(limit.value(), limit.lower(), limit.inclusive());
  }

  /** The least or greatest integer that a limit allows. */
  private static Constraint.Bound integerBound(Keywords.Limit limit) {
    BigDecimal edge =
        limit.value().setScale(0, limit.lower() ? RoundingMode.CEILING : RoundingMode.FLOOR);
    if (!limit.allows(edge)) {
      edge = edge.add(BigDecimal.valueOf(limit.lower() ? 1 : -1));
    }
    return new Constraint.Bound(edge, limit.lower(), true);
  }

  private static Constraint.Bound tighter(Constraint.Bound one, Constraint.Bound other) {
    int order = one.limit().compareTo(other.limit());
    return (order == 0 ? other.inclusive() : (order > 0) == one.lower()) ? one : other;
  }

  private static Class<?> integerType(
      Conjunction schemas, List<Constraint.Bound> bounds, boolean bigIntegers) {
    Set<@Nullable String> formats = new HashSet<>();
    schemas
        .keywords()
        .filter(each -> each.strings().assertsFormat())
        .forEach(each -> formats.add(each.strings().format()));
    int bits =
        bounds.stream().mapToInt(it -> it.limit().toBigInteger().bitLength()).max().orElse(0);
    boolean bounded = bounds.size() == 2;
    if (bits < Integer.SIZE && (bounded || (formats.contains("int32") && !bigIntegers))) {
      return Integer.class;
    }
    boolean mayBeHuge = !bounded && (bigIntegers || formats.contains("uint64"));
    return bits >= Long.SIZE || mayBeHuge ? BigInteger.class : Long.class;
  }

  /** A {@code double} would change some numbers, so it takes a schema that states its range. */
  private static Class<?> decimalType(List<Constraint.Bound> bounds) {
    boolean isDouble =
        bounds.size() == 2
            && bounds.stream().anyMatch(bound -> isRangeOf(Double.class, bound))
            && bounds.stream().allMatch(bound -> bound.limit().abs().compareTo(DOUBLE_MAX) <= 0);
    return isDouble ? Double.class : BigDecimal.class;
  }

  private static boolean isRangeOf(Class<?> type, Constraint.Bound bound) {
    BigDecimal edge;
    if (type == Integer.class) {
      edge = BigDecimal.valueOf(bound.lower() ? Integer.MIN_VALUE : Integer.MAX_VALUE);
    } else if (type == Long.class) {
      edge = BigDecimal.valueOf(bound.lower() ? Long.MIN_VALUE : Long.MAX_VALUE);
    } else if (type == Double.class) {
      edge = bound.lower() ? DOUBLE_MAX.negate() : DOUBLE_MAX;
    } else {
      return false;
    }
    return edge.compareTo(bound.limit()) == 0;
  }
}
