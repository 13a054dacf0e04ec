package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A JSON Schema that a value must also satisfy, for a rule that no type or constraint can state. It
 * is checked while reading, with ordinary issues, and is part of the exported schema.
 *
 * <pre>{@code
 * @Satisfies("""
 *     {"dependentRequired": {"card": ["expiry"]}}
 *     """)
 * record Order(Optional<String> card, Optional<String> expiry,
 *     @Satisfies(format = "ipv4") String client) {}
 * }</pre>
 *
 * <p>On a record, an enum or a union, it is about that type's whole JSON, with any tag. That of a
 * union is not checked where a variant is read by itself. On the use of a type, it is about a value
 * that is there: a {@code null} that {@code @Nullable} allows is not checked.
 *
 * <p>It needs {@code sealant-schema} at run time.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.TYPE_USE})
public @interface Satisfies {
  /** A schema object of draft 2020-12. Several strings are joined, as one holds at most 64 KB. */
  String[] value() default {};

  /** Short for the keyword {@code format}. */
  String format() default "";

  /** Short for the keyword {@code pattern}: ECMAScript's syntax, found anywhere in the string. */
  String pattern() default "";

  /**
   * The classes that the schema refers to. <code>{"$ref": "Name"}</code> stands for the {@code
   * Satisfies} on the class with that simple name. There are no other references.
   */
  Class<?>[] refs() default {};
}
