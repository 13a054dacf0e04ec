package dev.sealant.match;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks Sealant's processor to generate a class beside a sealed type, with a constructor and guards
 * for each variant, and a matcher that doesn't compile with a case missing.
 *
 * <pre>{@code
 * @GenerateCases
 * sealed interface Result<O, E> {
 *   record Ok<O, E>(O value) implements Result<O, E> {}
 *   record Err<O, E>(E error) implements Result<O, E> {}
 * }
 *
 * Result<Integer, String> result = ResultCases.ok(5);
 * ResultCases.isOk(result);   // true; asOk gives an Optional<Ok<Integer, String>>
 * int n = ResultCases.match(result, ok -> ok.value(), err -> 0);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface GenerateCases {
  /** The simple name of the class. By default it is the union's, followed by {@code Cases}. */
  String name() default "";
}
