package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.temporal.ChronoUnit;

/**
 * Makes a point in time an integer in JSON: the number of units since 1970-01-01T00:00:00Z.
 *
 * <pre>{@code
 * record Charge(@Epoch(ChronoUnit.SECONDS) Instant created,        // {"created":1721948530,
 *     List<@Epoch(ChronoUnit.MILLIS) Instant> retries) {}          //  "retries":[1721948530123]}
 * }</pre>
 *
 * <p>It is for an {@code Instant}, a {@code Date}, or an {@code OffsetDateTime} or {@code
 * ZonedDateTime}, which is read in UTC. A fraction or a string is an issue. A time is written
 * rounded down to its unit.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE_USE, ElementType.PARAMETER, ElementType.FIELD, ElementType.METHOD})
public @interface Epoch {
  /** {@code SECONDS}, {@code MILLIS}, {@code MICROS} or {@code NANOS}. */
  ChronoUnit value();
}
