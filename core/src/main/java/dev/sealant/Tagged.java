package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how the variants of a sealed type are told apart in JSON. A sealed type without it has the
 * key {@code "type"} and its variants' simple names as tags.
 *
 * <pre>{@code
 * @Tagged(key = "kind", naming = Naming.SNAKE_CASE)
 * sealed interface Job {
 *   record PrintPages(int count) implements Job {}   // {"kind":"print_pages","count":2}
 * }
 * }</pre>
 *
 * <p>On a sealed type that is itself a variant, it adds a second tag. Without it, such a type only
 * groups variants.
 *
 * <p>On an enum it gives only a {@link #naming} for the constants:
 *
 * <pre>{@code
 * @Tagged(naming = Naming.SNAKE_CASE)
 * enum Status { REQUIRES_ACTION, PAID }   // "requires_action", "paid"
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Tagged {
  /** The key of the tag, in the internal and adjacent layouts. */
  String key() default "type";

  /** The key of the content, in the adjacent layout. */
  String content() default "value";

  /** Where the tag stands. */
  Layout layout() default Layout.INTERNAL;

  /** How a variant or an enum constant without a {@link Tag} gets its tag from its name. */
  Naming naming() default Naming.AS_DECLARED;

  /**
   * The variant to read when the tag's key is absent, in the internal and adjacent layouts. An
   * unknown tag is a separate matter: see {@link Unknown}.
   */
  Class<?> whenMissing() default void.class;
}
