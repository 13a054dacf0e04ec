package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JavaType;
import dev.sealant.Default;
import dev.sealant.Issue;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.jackson.version.Jacksons;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Each scalar has one spelling, and nothing is coerced. */
class ScalarsTest {
  /** Any type, as a value that the module owns. */
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Owned<T> {}

  record Just<T>(@JsonValue T value) implements Owned<T> {}

  record Primitives(
      @Default("true") boolean z, byte b, short s, int i, long l, float f, double d, char c) {}

  private static JavaType owned(Class<?> type) {
    return Cases.DEFAULT.mapper().getTypeFactory().constructParametricType(Owned.class, type);
  }

  private static void spelt(String json, Object value) {
    roundTrip(
        owned(
            value instanceof ZoneId && !(value instanceof ZoneOffset)
                ? ZoneId.class
                : value.getClass()),
        json,
        new Just<>(value));
  }

  record Holder<T>(@Default("0") int n, T v) {}

  private static Outcome read(Class<?> type, String json) {
    return check(
        Cases.DEFAULT.mapper().getTypeFactory().constructParametricType(Holder.class, type),
        "{'v':" + json + "}");
  }

  private static void refused(Class<?> type, Issue.Code code, String... jsons) {
    for (String json : jsons) {
      assertThat(read(type, json)).hasOnlyIssue("/v", code);
    }
  }

  @Test
  void primitivesKeepTheirExtremes() {
    roundTrip(
        Primitives.class,
        "{'z':false,'b':-128,'s':32767,'i':-2147483648,'l':9223372036854775807,'f':0.1,'d':4.9E-324,'c':'é'}",
        new Primitives(
            false,
            Byte.MIN_VALUE,
            Short.MAX_VALUE,
            Integer.MIN_VALUE,
            Long.MAX_VALUE,
            0.1f,
            Double.MIN_VALUE,
            'é'));
    assertThat(
            check(
                Primitives.class,
                "{'z':null,'b':128,'s':-32769,'i':2147483648,'l':9223372036854775808,'f':1e39,'d':1e309,'c':'ab'}"))
        .hasIssues(
            "/z wrong_type",
            "/b constraint",
            "/s constraint",
            "/i constraint",
            "/l constraint",
            "/f constraint",
            "/d constraint",
            "/c wrong_type");
  }

  @Test
  void boxesBigNumbersAndTextRoundTrip() {
    spelt("true", true);
    spelt("1", (byte) 1);
    spelt("1", (short) 1);
    spelt("1", 1);
    spelt("1", 1L);
    spelt("1.5", 1.5f);
    spelt("1.5", 1.5);
    spelt("'a'", 'a');
    spelt("123456789012345678901234567890", new BigInteger("123456789012345678901234567890"));
    spelt("0.1000000000000000000010", new BigDecimal("0.1000000000000000000010"));
    spelt("'a\\n\\\\é'", "a\n\\é");
    spelt("'AQI='", new byte[] {1, 2});
    spelt("'00000000-0000-0001-0000-000000000002'", new UUID(1, 2));
    spelt("'a/b?c#d'", URI.create("a/b?c#d"));
  }

  @Test
  void timesAreIsoTextWithNoOtherModule() {
    spelt("'2024-01-31T09:30:00Z'", Instant.parse("2024-01-31T09:30:00Z"));
    spelt("'2024-01-31T09:30:00+01:00'", OffsetDateTime.parse("2024-01-31T09:30+01:00"));
    spelt(
        "'2024-01-31T09:30:00+01:00[Europe/Paris]'",
        ZonedDateTime.parse("2024-01-31T09:30+01:00[Europe/Paris]"));
    spelt("'2024-02-29'", LocalDate.of(2024, 2, 29));
    spelt("'2024-01-31T09:30:00'", LocalDateTime.of(2024, 1, 31, 9, 30));
    spelt("'09:30:00'", LocalTime.of(9, 30));
    spelt("'09:30:00Z'", OffsetTime.parse("09:30Z"));
    spelt("'2024'", Year.of(2024));
    spelt("'2024-01'", YearMonth.of(2024, 1));
    spelt("'--02-29'", MonthDay.of(2, 29));
    spelt("'PT1H30M'", Duration.ofMinutes(90));
    spelt("'P1Y2M3D'", Period.of(1, 2, 3));
    spelt("'+01:00'", ZoneOffset.ofHours(1));
    spelt("'Europe/Paris'", ZoneId.of("Europe/Paris"));
    spelt("'MONDAY'", java.time.DayOfWeek.MONDAY);
  }

  @Test
  void extremeTimesRoundTrip() throws Exception {
    for (Object time :
        List.of(
            Instant.MIN,
            Instant.MAX,
            LocalDate.MIN,
            LocalDateTime.MAX,
            OffsetDateTime.MIN,
            Year.of(-1),
            Year.of(10000),
            YearMonth.of(10000, 1),
            Duration.ofSeconds(Long.MIN_VALUE),
            Duration.ofMillis(-500),
            Period.ofDays(Integer.MIN_VALUE),
            Period.ZERO)) {
      spelt(write(new Just<>(time)), time);
    }
  }

  @Test
  void nothingIsCoerced() {
    refused(Integer.class, WRONG_TYPE, "'2'", "12.7", "true", "[1]", "''", "null");
    refused(Double.class, WRONG_TYPE, "'1.5'", "'NaN'");
    refused(BigInteger.class, WRONG_TYPE, "'1'", "0.5");
    refused(BigDecimal.class, WRONG_TYPE, "'1'");
    refused(String.class, WRONG_TYPE, "5", "true", "{}", "['a']");
    refused(Boolean.class, WRONG_TYPE, "1", "'true'");
    refused(Character.class, WRONG_TYPE, "65", "''");
    refused(byte[].class, WRONG_TYPE, "[1]", "'A'");
    refused(UUID.class, WRONG_TYPE, "'1-1-1-1-1'", "''");
    refused(URI.class, WRONG_TYPE, "'a b'");
    refused(Instant.class, WRONG_TYPE, "0", "'2024-01-31T09:30:00'", "'2024-01-31'");
    refused(
        LocalDate.class,
        WRONG_TYPE,
        "'2023-02-29'",
        "[2024,1,31]",
        "'2024-01-31T00:00:00'",
        "' 2024-01-31'");
    refused(ZoneId.class, WRONG_TYPE, "'Europe/Atlantis'");
  }

  @Test
  void integerMayBeSpeltWithAFractionOfZero() {
    assertThat(read(Integer.class, "12.0")).hasValue(new Holder<>(0, 12));
    assertThat(read(Long.class, "9007199254740993.0")).hasValue(new Holder<>(0, 9007199254740993L));
    assertThat(read(BigInteger.class, "1e3")).hasValue(new Holder<>(0, BigInteger.valueOf(1000)));
    refused(Integer.class, CONSTRAINT, "3000000000", "1e10", "1e999999999");
  }

  @Test
  void freeNumberThatADoubleWouldChangeIsADecimal() {
    assertThat(read(Object.class, "[1,3000000000,0.5,0.1000000000000000000001]"))
        .hasValue(
            new Holder<>(
                0, List.of(1, 3000000000L, 0.5, new BigDecimal("0.1000000000000000000001"))));
  }

  record Samples(@Default("[]") List<Float> boxes, Object free) {}

  @Test
  void nonFiniteNumberIsNotWritten() {
    for (Object value :
        List.of(
            new Just<>(Double.NaN),
            new Just<>(new double[] {Double.NaN}),
            new Just<>(new float[] {Float.NaN}),
            new Primitives(true, (byte) 0, (short) 0, 0, 0, 0, Double.NEGATIVE_INFINITY, 'a'),
            new Samples(List.of(Float.POSITIVE_INFINITY), 1),
            new Samples(List.of(), Map.of("k", List.of(Double.NaN))))) {
      assertThatThrownBy(() -> write(value), "%s", value)
          .isInstanceOf(Jacksons.mappingFailure())
          .hasMessageContaining("JSON has no");
    }
  }
}
