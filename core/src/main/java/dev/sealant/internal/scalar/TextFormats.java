package dev.sealant.internal.scalar;

import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.model.TextForm;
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
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the types that are strings in JSON are spelt. Times are ISO 8601, as RFC 3339 narrows it. */
public final class TextFormats {
  /** A year outside 0000 to 9999 has a sign, so that every value can be written and read back. */
  private static final String YEAR = "(?:[0-9]{4}|-[0-9]{4,9}|\\+[0-9]{5,9})";

  private static final String MONTH = "(?:0[1-9]|1[0-2])";
  private static final String DAY = "(?:0[1-9]|[12][0-9]|3[01])";
  private static final String DATE = YEAR + "-" + MONTH + "-" + DAY;
  private static final String MINUTE = "(?:[01][0-9]|2[0-3]):[0-5][0-9]";
  private static final String SECOND = ":[0-5][0-9](?:\\.[0-9]{1,9})?";
  private static final String TIME = MINUTE + "(?:" + SECOND + ")?";
  private static final String OFFSET =
      "(?:Z|[+-](?:(?:0[0-9]|1[0-7]):[0-5][0-9](?::[0-5][0-9])?|18:00))";

  /** RFC 3339 also has a lower-case t and z, and a leap second at the end of a day in UTC. */
  private static final String MOMENT =
      DATE
          + "[Tt](?:"
          + MINUTE
          + SECOND
          + OFFSET.replace("Z", "[Zz]")
          + "|23:59:60(?:\\.[0-9]{1,9})?[Zz])";

  private static final String HEX = "[0-9a-fA-F]";
  private static final String BASE64 = "[A-Za-z0-9+/]";
  private static final String AMOUNT = "(?:-?[0-9]{1,15}";

  private TextFormats() {}

  public static boolean isTime(Class<?> type) {
    return type.getPackageName().equals("java.time")
        && TemporalAccessor.class.isAssignableFrom(type)
        && !type.isEnum()
        && type != ZoneOffset.class;
  }

  /**
   * The formats below that have a pattern. They are made on demand, and not kept in a table, so
   * that a first read compiles only the patterns of its own types.
   */
  public static List<TextForm.Format> withPattern() {
    return Stream.<Class<?>>of(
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
            ZonedDateTime.class)
        .map(type -> Objects.requireNonNull(of(type)))
        .toList();
  }

  public static TextForm.@Nullable Format of(Class<?> type) {
    String moment = "format.moment";
    return switch (type.getName()) {
      case "char", "java.lang.Character" ->
          format(
              Character.class,
              "format.character",
              null,
              "[\\u0000-\\ud7ff\\ue000-\\uffff]",
              text -> text.charAt(0));
      case "[B" ->
          new TextForm.Format(
              type,
              Phrase.of("format.base64"),
              "byte",
              Pattern.compile("(?:" + BASE64 + "{4})*(?:" + BASE64 + "{2}==|" + BASE64 + "{3}=)?"),
              text -> Base64.getDecoder().decode(text),
              bytes -> Base64.getEncoder().encodeToString((byte[]) bytes));
      case "java.util.UUID" ->
          format(
              type,
              "format.uuid",
              "uuid",
              HEX + "{8}-" + HEX + "{4}-" + HEX + "{4}-" + HEX + "{4}-" + HEX + "{12}",
              UUID::fromString);
      case "java.net.URI" -> format(type, "format.uri", "uri-reference", null, URI::create);
      case "java.time.Instant" ->
          format(
              type,
              moment,
              "date-time",
              MOMENT.replace("{5,9}", "{5,10}").replace("{4,9}", "{4,10}"),
              text -> Instant.parse(withoutLeap(text)));
      case "java.time.OffsetDateTime" ->
          time(
              type,
              moment,
              "date-time",
              MOMENT,
              text -> OffsetDateTime.parse(withoutLeap(text)),
              DateTimeFormatter.ISO_OFFSET_DATE_TIME);
      case "java.time.ZonedDateTime" ->
          time(
              type,
              "format.zonedMoment",
              null,
              MOMENT + "(?:\\[[A-Za-z][A-Za-z0-9~/._+:-]*\\])?",
              text -> ZonedDateTime.parse(withoutLeap(text)),
              DateTimeFormatter.ISO_ZONED_DATE_TIME);
      case "java.time.LocalDate" -> format(type, "format.date", "date", DATE, LocalDate::parse);
      case "java.time.LocalDateTime" ->
          time(
              type,
              "format.dateTime",
              null,
              DATE + "T" + TIME,
              LocalDateTime::parse,
              DateTimeFormatter.ISO_LOCAL_DATE_TIME);
      case "java.time.LocalTime" ->
          time(type, "format.time", null, TIME, LocalTime::parse, DateTimeFormatter.ISO_LOCAL_TIME);
      case "java.time.OffsetTime" ->
          time(
              type,
              "format.offsetTime",
              "time",
              MINUTE + SECOND + OFFSET,
              OffsetTime::parse,
              DateTimeFormatter.ISO_OFFSET_TIME);
      case "java.time.Year" ->
          time(
              type,
              "format.year",
              null,
              YEAR,
              Year::parse,
              DateTimeFormatter.ofPattern("uuuu", Locale.ROOT));
      case "java.time.YearMonth" ->
          time(
              type,
              "format.month",
              null,
              YEAR + "-" + MONTH,
              YearMonth::parse,
              DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT));
      case "java.time.MonthDay" ->
          format(
              type,
              "format.day",
              null,
              "--(?:"
                  + MONTH
                  + "-(?:0[1-9]|[12][0-9])|(?:0[13-9]|1[0-2])-30|(?:0[13578]|1[02])-31)",
              MonthDay::parse);
      // JSON Schema's "duration" has months but neither fractions nor signs, so it fits neither
      // type.
      case "java.time.Duration" ->
          format(
              type,
              "format.duration",
              null,
              "-?P(?!$)(?:-?[0-9]{1,13}D)?(?:T(?!$)(?:-?[0-9]{1,16}H)?"
                  + AMOUNT
                  + "M)?(?:-?[0-9]{1,18}(?:\\.[0-9]{1,9})?S)?)?",
              Duration::parse);
      case "java.time.Period" ->
          format(
              type,
              "format.period",
              null,
              "-?P(?!$)"
                  + "(?:-?[0-9]{1,10}Y)?(?:-?[0-9]{1,10}M)?(?:-?[0-9]{1,8}W)?(?:-?[0-9]{1,10}D)?",
              Period::parse);
      case "java.time.ZoneOffset" -> format(type, "format.offset", null, OFFSET, ZoneOffset::of);
      case "java.time.ZoneId", "java.time.ZoneRegion" ->
          format(ZoneId.class, "format.zone", null, null, ZoneId::of);
      default -> null;
    };
  }

  private static TextForm.Format format(
      Class<?> type,
      String key,
      @Nullable String schemaFormat,
      @Nullable String pattern,
      Function<String, Object> parse) {
    return new TextForm.Format(
        type,
        Phrase.of(key),
        schemaFormat,
        pattern == null ? null : Pattern.compile(pattern),
        parse,
        Object::toString);
  }

  private static TextForm.Format time(
      Class<?> type,
      String key,
      @Nullable String schemaFormat,
      String pattern,
      Function<String, Object> parse,
      DateTimeFormatter printer) {
    return new TextForm.Format(
        type,
        Phrase.of(key),
        schemaFormat,
        Pattern.compile(pattern),
        parse,
        value -> printer.format((TemporalAccessor) value));
  }

  /** Java has no leap seconds, and reads one as the second before it. */
  private static String withoutLeap(String moment) {
    return moment.replace("23:59:60", "23:59:59");
  }
}
