package dev.sealant.conformance.zoo;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Default;
import dev.sealant.OneOf;
import dev.sealant.Open;
import dev.sealant.Tag;
import dev.sealant.Unknown;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Every kind of value, key and constraint, a few to a variant so that most documents are valid. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are among the values that must work.
public final class Values {
  private Values() {}

  public enum Zone {
    @Tag(value = "10", aliases = "north")
    NORTH,
    @Tag("20")
    SOUTH
  }

  public enum Level {
    @Tag(number = 1)
    @JsonPropertyDescription("Can wait.")
    LOW,
    @Tag(number = 2, aliases = "high")
    HIGH
  }

  public enum Colour {
    RED,
    @Unknown
    OTHER
  }

  public enum Width {
    @Tag(number = 12)
    FIXED,
    AUTO
  }

  public enum Code {
    @Tag(number = 7)
    SEVEN,
    @Unknown
    OTHER
  }

  public sealed interface Scalars {
    record Small(byte b, Short s, boolean flag) implements Scalars {}

    record Whole(int i, long l, BigInteger big) implements Scalars {}

    record Real(float f, double d, BigDecimal exact) implements Scalars {}

    record Text(String s, char c) implements Scalars {}

    record Names(UUID id, URI link) implements Scalars {}

    record Bytes(byte[] data) implements Scalars {}

    record Moment(Instant instant, OffsetDateTime offset) implements Scalars {}

    record Local(LocalDate date, LocalTime time, LocalDateTime both) implements Scalars {}

    record Span(Duration duration, Period period) implements Scalars {}

    record Month(YearMonth month, OffsetTime time) implements Scalars {}

    record Enums(Zone zone, Level level, Colour colour) implements Scalars {}

    record Opened(Open<Zone> zone, Open<Level> level) implements Scalars {}

    record Listed(@OneOf("region") String region, List<@OneOf("region") String> more)
        implements Scalars {}

    record Free(JsonNode node, Optional<JsonNode> patch, Object plain) implements Scalars {}
  }

  public sealed interface Containers {
    record Arrayed(int[] ints, double[][] grid, String[] words) implements Containers {}

    record Unique(Set<String> words, Set<Long> numbers) implements Containers {}

    record Holes(List<@Nullable String> words, List<Optional<Zone>> zones) implements Containers {}

    record ByEnum(Map<Zone, Integer> zones, Map<Level, Boolean> levels) implements Containers {}

    record ByNumber(Map<Byte, String> bytes, Map<Integer, String> ints) implements Containers {}

    record ByWide(Map<Long, String> longs, Map<BigInteger, String> bigs) implements Containers {}

    record ByRange(Map<@Min(-15) @Max(1203) Integer, String> some) implements Containers {}

    record ByOther(Map<Boolean, String> flags, Map<LocalDate, String> days) implements Containers {}

    record ByText(Map<@Size(max = 3) String, Integer> codes) implements Containers {}

    record ByOpen(Map<Open<Level>, String> levels) implements Containers {}

    record ByMixed(Map<Open<Width>, String> open, Map<Code, String> codes) implements Containers {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Point(double x, double y, Optional<Double> z) {}

    record Positional(Point point) implements Containers {}
  }

  public sealed interface Constraints {
    record Sized(@Size(min = 2, max = 4) String code, @NotEmpty List<@NotBlank String> words)
        implements Constraints {}

    record Few(@Size(max = 2) Map<String, Integer> map, @Size(min = 1) int[] ints)
        implements Constraints {}

    record Bounded(@Min(1) @Max(10) int n, @Positive long amount, @Negative BigDecimal debt)
        implements Constraints {}

    record Between(@DecimalMin(value = "0.5", inclusive = false) @DecimalMax("2.25") double d)
        implements Constraints {}

    record Money(
        @Digits(integer = 3, fraction = 2) BigDecimal sum,
        @Digits(integer = 2, fraction = 0) int count)
        implements Constraints {}

    record Mail(@Email String address, @AssertTrue boolean agreed) implements Constraints {}

    record Coded(@jakarta.validation.constraints.Pattern(regexp = "[A-Z]{3}|\\d+") String code)
        implements Constraints {}

    record Flagged(
        @jakarta.validation.constraints.Pattern(
                regexp = "^a\\p{Alpha}*\\s?.$",
                flags = jakarta.validation.constraints.Pattern.Flag.CASE_INSENSITIVE)
            @NotBlank
            String word)
        implements Constraints {}
  }

  public sealed interface Keys {
    record Aliased(@JsonAlias({"n", "nm"}) String name, @JsonAlias("yrs") Optional<Integer> age)
        implements Keys {}

    @JsonIgnoreProperties("legacy")
    record Ignoring(int kept) implements Keys {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Lenient(int kept) implements Keys {}

    record Extra(int kept, @JsonAnySetter Map<String, Integer> others) implements Keys {}

    record Needed(@JsonProperty(value = "a/b~", required = true) @Nullable String odd)
        implements Keys {}

    record Defaults(@Default("[]") List<String> notes, @Default("\"20\"") Zone zone)
        implements Keys {}

    record Sparse(@JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String note)
        implements Keys {}

    record Address(String street, Optional<String> flat) {}

    record Flat(String name, @JsonUnwrapped(prefix = "home_") Address home) implements Keys {}
  }

  /** A value that is written without one of its components cannot come back whole. */
  public sealed interface OneWay {
    record Login(
        String user,
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String password,
        @JsonProperty(access = JsonProperty.Access.READ_ONLY) int visits)
        implements OneWay {}
  }
}
