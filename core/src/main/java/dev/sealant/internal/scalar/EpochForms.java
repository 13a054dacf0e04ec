package dev.sealant.internal.scalar;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.DigitsRule;
import dev.sealant.internal.rule.Rule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;

/** Points in time as numbers: {@code 1721948530}. */
public final class EpochForms {
  private static final long FIRST_SECOND = LocalDateTime.MIN.toEpochSecond(ZoneOffset.UTC);
  private static final long LAST_SECOND = LocalDateTime.MAX.toEpochSecond(ZoneOffset.UTC);
  private static final int NANO_DIGITS = 9;

  private EpochForms() {}

  public static boolean isPointInTime(Class<?> type) {
    return type == Instant.class
        || type == OffsetDateTime.class
        || type == ZonedDateTime.class
        || type == Date.class;
  }

  /** A whole number of units, as {@code @Epoch} asks. */
  public static Form whole(Class<?> type, ChronoUnit unit) {
    int digits =
        switch (unit) {
          case SECONDS -> 0;
          case MILLIS -> 3;
          case MICROS -> 6;
          case NANOS -> NANO_DIGITS;
          default ->
              throw new Panic(
                  "@Epoch takes SECONDS, MILLIS, MICROS or NANOS, and not " + unit.name() + ".");
        };
    if (!isPointInTime(type)) {
      throw new Panic(
          "@Epoch is for an Instant, OffsetDateTime, ZonedDateTime or Date, and not for "
              + type.getSimpleName()
              + ".");
    } else if (type == Date.class && digits > 3) {
      throw new Panic("a Date has no " + unit.name() + ". Use an Instant.");
    }
    Form number = new NumberForm(NumberForm.Width.LONG);
    String name =
        unit == ChronoUnit.SECONDS
            ? "seconds"
            : unit.name().toLowerCase(Locale.ROOT).replaceFirst("s$", "seconds");
    return new WrappedForm(
        named(
            "Epoch" + unit, name, type, digits == 0 ? new RuledForm(number, range(type)) : number),
        Assembly.of(count -> as(type, BigDecimal.valueOf((Long) count, digits))),
        time ->
            count(secondsOf(time).movePointRight(digits).setScale(0, RoundingMode.FLOOR), name));
  }

  /** Seconds with a fraction, which is Jackson's number for a time. */
  public static Form decimal(Class<?> type) {
    List<Rule> rules = new ArrayList<>(range(type));
    rules.add(new DigitsRule(17, NANO_DIGITS));
    return new WrappedForm(
        named(
            "EpochTime",
            "seconds",
            type,
            new RuledForm(new NumberForm(NumberForm.Width.BIG_DECIMAL), rules)),
        Assembly.of(seconds -> as(type, (BigDecimal) seconds)),
        time -> {
          BigDecimal seconds = secondsOf(time).stripTrailingZeros();
          return seconds.scale() < 0 ? seconds.setScale(0) : seconds;
        });
  }

  /** The name and description are all that tells a client the unit. */
  private static Form named(String name, String units, Class<?> type, Form number) {
    String id = name + (type == Date.class && number instanceof RuledForm ? " of a Date" : "");
    Doc doc = new Doc("A time, as the " + units + " since 1970-01-01T00:00:00Z.", false);
    Definition definition = new Definition(name, id, null, doc, () -> number);
    definition.form();
    return new NamedForm(definition);
  }

  private static List<Rule> range(Class<?> type) {
    long millis = Long.MAX_VALUE / 1000;
    return List.of(
        new BoundRule(BigDecimal.valueOf(type == Date.class ? -millis : FIRST_SECOND), true, true),
        new BoundRule(BigDecimal.valueOf(type == Date.class ? millis : LAST_SECOND), false, true));
  }

  private static Object as(Class<?> type, BigDecimal seconds) {
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    Instant instant =
        Instant.ofEpochSecond(
            whole.longValue(), seconds.subtract(whole).movePointRight(NANO_DIGITS).longValue());
    if (type == Date.class) {
      return Date.from(instant);
    }
    return type == Instant.class
        ? instant
        : type == ZonedDateTime.class
            ? instant.atZone(ZoneOffset.UTC)
            : instant.atOffset(ZoneOffset.UTC);
  }

  @SuppressWarnings("JavaUtilDate") // Models have them, and java.sql.Date has no toInstant.
  private static BigDecimal secondsOf(Object time) {
    if (time instanceof Date date) {
      return BigDecimal.valueOf(date.getTime(), 3);
    }
    Instant instant = Instant.from((TemporalAccessor) time);
    if (instant.getEpochSecond() < FIRST_SECOND || instant.getEpochSecond() > LAST_SECOND) {
      throw new DateTimeException(
          "this time is beyond the year 999999999, so it would not be read back.");
    }
    return BigDecimal.valueOf(instant.getEpochSecond())
        .add(BigDecimal.valueOf(instant.getNano(), NANO_DIGITS));
  }

  private static long count(BigDecimal units, String name) {
    if (units.toBigInteger().bitLength() >= Long.SIZE) {
      throw new DateTimeException("this time has more " + name + " since 1970 than a long holds.");
    }
    return units.longValue();
  }
}
