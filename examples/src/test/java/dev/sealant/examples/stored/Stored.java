package dev.sealant.examples.stored;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Open;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The models that the golden documents were written from. Like those, they must never change. */
final class Stored {
  private Stored() {}

  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Internal {
    record MoveTo(int x, Optional<Integer> y) implements Internal {}

    @Tag(number = 2)
    record Stop() implements Internal {}

    @Tagged(key = "cause", naming = Naming.KEBAB_CASE)
    sealed interface HTTPFault extends Internal {
      record TooHot(@JsonAnySetter Map<String, Integer> more) implements HTTPFault {}
    }

    @Unknown
    record Other(String tag, Map<String, Object> json) implements Internal {}
  }

  @Tagged(layout = Layout.ADJACENT)
  sealed interface Adjacent {
    record Move(int x, int y) implements Adjacent {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Line(int x, int y) implements Adjacent {}

    record Stop() implements Adjacent {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface External {
    record Move(int x, int y) implements External {}

    record Say(@JsonValue String text) implements External {}

    record Stop() implements External {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Tuple {
    record Move(int x, Optional<Integer> y) implements Tuple {}

    @Tag(bool = false)
    record Stop() implements Tuple {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Untagged {
    record Move(int x, int y) implements Untagged {}

    record Say(@JsonValue String text) implements Untagged {}

    record Stop() implements Untagged {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
  sealed interface Wrapped {
    record Stop() implements Wrapped {}
  }

  enum Zone {
    NORTH,
    @Tag("20")
    SOUTH
  }

  record Values(
      long big,
      double real,
      BigDecimal exact,
      char letter,
      UUID id,
      URI link,
      Instant instant,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      LocalDateTime local,
      LocalDate day,
      LocalTime time,
      YearMonth month,
      Duration duration,
      Period period,
      Map<Zone, Open<Zone>> zones,
      Map<Integer, List<Optional<String>>> lists,
      @Nullable String nothing) {}
}
