package dev.sealant.conformance.generate;

import static dev.sealant.conformance.generate.Samples.pick;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;

/** Java's scalars: half of the time a value on an edge of the type, and else any value. */
final class JavaScalars {
  static final List<String> TREES =
      List.of("1", "-2.5", "\"a\"", "true", "[]", "[1,null]", "{}", "{\"k\":{\"type\":\"x\"}}");

  private static final Map<Class<?>, Function<Random, Object>> MAKERS = new HashMap<>();

  static {
    add(Boolean.class, Random::nextBoolean, false);
    add(Byte.class, random -> (byte) random.nextInt(), Byte.MIN_VALUE, Byte.MAX_VALUE);
    add(Short.class, random -> (short) random.nextInt(), Short.MIN_VALUE, Short.MAX_VALUE);
    add(Character.class, random -> (char) random.nextInt(0xd800), '\0', '"', '\uffff');
    add(Integer.class, random -> random.nextInt(-2, 12), Integer.MIN_VALUE, Integer.MAX_VALUE, 4);
    add(Long.class, Random::nextLong, Long.MIN_VALUE, Long.MAX_VALUE, 0L, (1L << 53) + 1);
    add(Float.class, JavaScalars::anyFloat, -0f, Float.MIN_VALUE, Float.MAX_VALUE, 7.038531e-26f);
    add(
        Double.class,
        JavaScalars::anyDouble,
        -0d,
        Double.MIN_VALUE,
        -Double.MAX_VALUE,
        0.75,
        Double.parseDouble("1e23"));
    add(BigInteger.class, random -> new BigInteger(200, random).negate(), BigInteger.ZERO);
    add(
        BigDecimal.class,
        random -> pick(Samples.NUMBERS, random),
        new BigDecimal("0.000"),
        new BigDecimal("-1E-400"),
        new BigDecimal("0.1234567890123456789012345678901234567890"));
    add(String.class, random -> pick(Samples.STRINGS, random), "\0\u2028\\", "ab", "type");
    add(UUID.class, random -> new UUID(random.nextLong(), random.nextLong()), new UUID(0, 0));
    add(
        URI.class,
        random -> URI.create("https://example.com/" + random.nextInt()),
        URI.create(""),
        URI.create("urn:a:b"),
        URI.create("//[::1]/%20?#"),
        URI.create("caf\u00e9"));
    add(Instant.class, random -> moment(random).toInstant(), Instant.MIN, Instant.MAX);
    add(OffsetDateTime.class, JavaScalars::moment, OffsetDateTime.MIN, OffsetDateTime.MAX);
    add(LocalDate.class, random -> moment(random).toLocalDate(), LocalDate.MIN, LocalDate.MAX);
    add(LocalTime.class, random -> moment(random).toLocalTime(), LocalTime.MIN, LocalTime.MAX);
    add(
        LocalDateTime.class,
        random -> moment(random).toLocalDateTime(),
        LocalDateTime.MIN,
        LocalDateTime.MAX);
    add(OffsetTime.class, random -> moment(random).toOffsetTime(), OffsetTime.MIN, OffsetTime.MAX);
    add(
        YearMonth.class,
        random -> YearMonth.from(moment(random)),
        YearMonth.of(-1, 1),
        YearMonth.of(10_000, 12));
    add(
        Duration.class,
        random -> Duration.ofNanos(random.nextLong()),
        Duration.ZERO,
        Duration.ofMillis(-500),
        Duration.ofSeconds(Long.MAX_VALUE, 999_999_999));
    add(
        Period.class,
        random -> Period.of(random.nextInt(), random.nextInt(), random.nextInt()),
        Period.ZERO,
        Period.ofDays(-1));
    add(Object.class, Random::nextInt, "a", true, 0.1, 1L << 40, List.of(1), Map.of("k", "v"));
  }

  private JavaScalars() {}

  static boolean covers(Class<?> type) {
    return MAKERS.containsKey(boxed(type));
  }

  static Object of(Class<?> type, Random random) {
    return MAKERS.get(boxed(type)).apply(random);
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  @SafeVarargs
  private static <T> void add(Class<T> type, Function<Random, T> any, T... edges) {
    MAKERS.put(
        type,
        random -> random.nextBoolean() ? edges[random.nextInt(edges.length)] : any.apply(random));
  }

  private static float anyFloat(Random random) {
    float number = Float.intBitsToFloat(random.nextInt());
    return Float.isFinite(number) ? number : 0;
  }

  private static double anyDouble(Random random) {
    double number = Double.longBitsToDouble(random.nextLong());
    return Double.isFinite(number) ? number : 0;
  }

  /** Within about 12,000 years of today. The offset may have seconds. */
  private static OffsetDateTime moment(Random random) {
    int offset = random.nextInt(-18, 18) * 3600 + pick(List.of(0, 1800, 1), random);
    return Instant.ofEpochSecond(
            random.nextLong(-400_000_000_000L, 400_000_000_000L),
            random.nextBoolean() ? 0 : random.nextInt(1_000_000_000))
        .atOffset(ZoneOffset.ofTotalSeconds(offset));
  }
}
