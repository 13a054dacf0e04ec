package dev.sealant.internal.scalar;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Formatting;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.model.TextForm;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Spellings of times and bytes that a {@code @JsonFormat} or the mapper asks for. Where the mapper
 * changes a spelling, the usual one is still read, so that stored values keep opening.
 */
public final class CustomFormats {
  private CustomFormats() {}

  /** A time in the pattern of a {@code @JsonFormat}. */
  public static TextForm.Format patterned(Class<?> type, FormatSpec format, Features mapper) {
    String locale = format.locale();
    String zone = format.timeZone();
    try {
      return patterned(
          type,
          new Formatting.TimePattern(
              format.pattern(),
              locale == null ? null : Locale.forLanguageTag(locale.replace('_', '-')),
              zone == null ? null : ZoneId.of(zone, ZoneId.SHORT_IDS)),
          mapper);
    } catch (DateTimeException e) {
      throw new Panic("its @JsonFormat is not valid: " + e.getMessage());
    }
  }

  /** The mapper's spelling of a type that has this format as a rule. It may be the same. */
  public static TextForm.Format ofMapper(TextForm.Format usual, Mapping mapping) {
    Class<?> type = usual.type();
    Formatting.Base64Codec base64 = mapping.features().formatting().base64();
    if (type == byte[].class && base64 != null) {
      return orUsual(
          new TextForm.Format(
              type,
              usual.description(),
              null,
              null,
              base64::decode,
              bytes -> base64.encode((byte[]) bytes)),
          usual);
    } else if (!TextFormats.isTime(type)) {
      return usual;
    }
    Formatting.TimePattern pattern = mapping.timePattern(type);
    if (pattern != null) {
      return orUsual(patterned(type, pattern, mapping.features()), usual);
    }
    DateTimeFormatter registered = mapping.timeFormatter(type);
    String example = registered == null ? null : exampleUnlessUsual(registered, usual);
    return registered == null || example == null
        ? usual
        : orUsual(
            time(
                type,
                Phrase.of("format.example").argument("example", example),
                registered,
                List.of(registered)),
            usual);
  }

  /** What a formatter makes of a sample; null if it is one of the ISO formatters or like them. */
  private static @Nullable String exampleUnlessUsual(
      DateTimeFormatter formatter, TextForm.Format usual) {
    // A pattern can match ISO on one of these, but not on both: they differ in their fractions.
    ZonedDateTime whole = ZonedDateTime.of(2024, 1, 31, 21, 30, 15, 0, ZoneOffset.UTC);
    try {
      for (ZonedDateTime moment : List.of(whole, whole.withNano(123_456_789))) {
        Object sample = moment.query(query(usual.type()));
        if (!formatter.format((TemporalAccessor) sample).equals(usual.print().apply(sample))) {
          return formatter.format(whole);
        }
      }
      return null;
    } catch (DateTimeException cannotPrint) {
      return formatter.format(whole);
    }
  }

  private static TextForm.Format patterned(
      Class<?> type, Formatting.TimePattern pattern, Features features) {
    Formatting mapper = features.formatting();
    DateTimeFormatter formatter =
        strict(pattern.text(), Objects.requireNonNullElse(pattern.locale(), mapper.locale()));
    boolean inMappersZone =
        type == Instant.class
            || ((type == OffsetDateTime.class || type == ZonedDateTime.class)
                && !features.has(Features.Feature.KEEP_OFFSETS));
    ZoneId zone = pattern.zone() == null && inMappersZone ? mapper.zone() : pattern.zone();
    DateTimeFormatter printer =
        formatter.withZone(zone == null && type == Instant.class ? ZoneOffset.UTC : zone);

    List<DateTimeFormatter> parsers = new ArrayList<>();
    if (pattern.zone() == null && zone != null) {
      // Text with an offset of its own keeps it.
      parsers.add(formatter);
    }
    parsers.add(printer);
    if (pattern.locale() == null && !mapper.locale().equals(Locale.ENGLISH)) {
      parsers.addAll(parsers.stream().map(each -> each.withLocale(Locale.ENGLISH)).toList());
    }
    return time(
        type, Phrase.of("format.pattern").argument("pattern", pattern.text()), printer, parsers);
  }

  private static DateTimeFormatter strict(String pattern, Locale locale) {
    try {
      DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().appendPattern(pattern);
      // Strict parsing, which won't turn 30 February into the 28th, needs an era to go with yyyy.
      if (pattern.replaceAll("'[^']*'", "").contains("y")) {
        builder.parseDefaulting(ChronoField.ERA, 1);
      }
      return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new Panic("its @JsonFormat is not valid: " + e.getMessage());
    }
  }

  /** The first of the parsers that takes a text reads it. */
  private static TextForm.Format time(
      Class<?> type,
      Phrase description,
      DateTimeFormatter printer,
      List<DateTimeFormatter> parsers) {
    TemporalQuery<Object> query = query(type);
    Function<String, Object> parse = text -> parsers.get(0).parse(text, query);
    for (DateTimeFormatter next : parsers.subList(1, parsers.size())) {
      parse = either(parse, text -> next.parse(text, query));
    }
    return new TextForm.Format(
        type, description, null, null, parse, value -> printer.format((TemporalAccessor) value));
  }

  private static TemporalQuery<Object> query(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "Instant" -> Instant::from;
      case "OffsetDateTime" -> parsed -> ZonedDateTime.from(parsed).toOffsetDateTime();
      case "ZonedDateTime" -> ZonedDateTime::from;
      case "LocalDate" -> LocalDate::from;
      case "LocalDateTime" -> LocalDateTime::from;
      case "LocalTime" -> LocalTime::from;
      case "OffsetTime" -> OffsetTime::from;
      case "Year" -> Year::from;
      case "YearMonth" -> YearMonth::from;
      default -> MonthDay::from;
    };
  }

  private static TextForm.Format orUsual(TextForm.Format own, TextForm.Format usual) {
    Pattern pattern = Objects.requireNonNull(usual.pattern());
    Function<String, Object> asUsual =
        text -> {
          if (!pattern.matcher(text).matches()) {
            throw new IllegalArgumentException();
          }
          return usual.parse().apply(text);
        };
    return new TextForm.Format(
        own.type(), own.description(), null, null, either(own.parse(), asUsual), own.print());
  }

  private static Function<String, Object> either(
      Function<String, Object> first, Function<String, Object> second) {
    return text -> {
      try {
        return first.apply(text);
      } catch (RuntimeException e) {
        return second.apply(text);
      }
    };
  }
}
