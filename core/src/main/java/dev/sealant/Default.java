package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a component the value to take when its key is absent. The component is always written.
 *
 * <pre>{@code
 * record Order(@Default("[]") List<String> notes, @Default("\"EUR\"") Currency currency) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.PARAMETER,
  ElementType.FIELD,
  ElementType.METHOD
})
public @interface Default {
  /** The value as JSON text. It must be valid for the component. */
  String value();
}
