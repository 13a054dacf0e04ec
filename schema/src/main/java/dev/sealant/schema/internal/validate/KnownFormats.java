package dev.sealant.schema.internal.validate;

import dev.sealant.internal.derive.TextFormats;
import dev.sealant.internal.model.TextForm;
import dev.sealant.schema.internal.export.Dialect;
import dev.sealant.schema.internal.regex.PortablePattern;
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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Knows the reader's text formats by their exported patterns, which are no use in a message. */
final class KnownFormats {
  private static final Map<String, TextForm.Format> BY_PATTERN = byPattern();

  private KnownFormats() {}

  static TextForm.@Nullable Format of(Subschema schema) {
    return schema.get("pattern") instanceof String pattern ? BY_PATTERN.get(pattern) : null;
  }

  private static Map<String, TextForm.Format> byPattern() {
    Map<String, TextForm.Format> formats = new HashMap<>();
    for (Class<?> type :
        List.<Class<?>>of(
            char.class,
            byte[].class,
            UUID.class,
            Duration.class,
            Instant.class,
            LocalDate.class,
            LocalDateTime.class,
            LocalTime.class,
            MonthDay.class,
            OffsetDateTime.class,
            OffsetTime.class,
            Period.class,
            Year.class,
            YearMonth.class,
            ZoneOffset.class,
            ZonedDateTime.class)) {
      TextForm.Format format = Objects.requireNonNull(TextFormats.of(type));
      String portable = PortablePattern.of(Objects.requireNonNull(format.pattern())).orElseThrow();
      formats.put(Dialect.JSON_SCHEMA.anchored(portable), format);
    }
    return formats;
  }
}
