package dev.sealant.internal.rule;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.chrono.ChronoLocalDate;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;

/** Compares a time with the present. A time without a zone is taken to be in the machine's. */
@SuppressWarnings("JavaUtilDate") // Jakarta Validation allows these constraints on a Date.
final class Moments {
  private Moments() {}

  static int compareToNow(Object time) {
    Clock clock = Clock.system(java.time.ZoneId.systemDefault());
    if (time instanceof Date date) {
      return Long.compare(date.getTime(), clock.millis());
    } else if (time instanceof Calendar calendar) {
      return Long.compare(calendar.getTimeInMillis(), clock.millis());
    } else if (time instanceof ChronoLocalDate date) {
      return Long.compare(date.toEpochDay(), LocalDate.now(clock).toEpochDay());
    } else if (time instanceof LocalDateTime dateTime) {
      return dateTime.compareTo(LocalDateTime.now(clock));
    } else if (time instanceof LocalTime ofDay) {
      return ofDay.compareTo(LocalTime.now(clock));
    } else if (time instanceof OffsetTime ofDay) {
      return ofDay.compareTo(OffsetTime.now(clock));
    } else if (time instanceof Year year) {
      return year.compareTo(Year.now(clock));
    } else if (time instanceof YearMonth month) {
      return month.compareTo(YearMonth.now(clock));
    } else if (time instanceof MonthDay day) {
      return day.compareTo(MonthDay.now(clock));
    }
    return Instant.from((TemporalAccessor) time).compareTo(clock.instant());
  }
}
