package dev.sealant.conformance.judge;

import dev.sealant.schema.internal.json.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Steps around the validators' own departures from the specification, each of which has a test. */
public final class Departures {
  /**
   * Ajv divides in binary, and so finds that 0.07 is no multiple of 0.01. It also reads 1E+309 as
   * infinity, which by default it takes for no number.
   */
  public static final Map<String, Object> AJV_OPTIONS =
      Map.of("multipleOfPrecision", 9, "strictNumbers", false);

  private static final BigDecimal LAST_EXACT_DOUBLE = BigDecimal.valueOf(1L << 53);

  private Departures() {}

  /** Hands everit each document with 1.0 written as 1. */
  public static Predicate<String> forEverit(Predicate<String> judge) {
    return document -> judge.test(withPlainIntegers(document, BigDecimal.ZERO));
  }

  /** Hands networknt each document with 1E+39 written out. */
  public static Predicate<String> forNetworknt(Predicate<String> judge) {
    return document -> judge.test(withPlainIntegers(document, LAST_EXACT_DOUBLE));
  }

  private static String withPlainIntegers(String document, BigDecimal from) {
    return Json.compact(
        map(
            Json.parse(document),
            number ->
                number.stripTrailingZeros().scale() <= 0 && number.abs().compareTo(from) >= 0
                    ? new BigDecimal(number.toBigInteger())
                    : number));
  }

  /** The JSON with each integer beyond 2^53 replaced by the double that JavaScript takes it for. */
  static String withDoubles(String json) {
    return Json.compact(
        map(
            Json.parse(json),
            number ->
                number.abs().compareTo(LAST_EXACT_DOUBLE) > 0
                        && Double.isFinite(number.doubleValue())
                    ? new BigDecimal(number.doubleValue())
                    : number));
  }

  private static Object map(Object value, UnaryOperator<BigDecimal> change) {
    Map<String, Object> members = Json.asObject(value);
    if (members != null) {
      members.replaceAll((key, member) -> map(member, change));
    } else if (value instanceof List<?> elements) {
      return elements.stream().map(element -> map(element, change)).toList();
    }
    return value instanceof BigDecimal number ? change.apply(number) : value;
  }
}
