package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a value a string in JSON, whose text is the value's own JSON.
 *
 * <pre>{@code
 * record Call(String name, @Stringified Weather arguments) {}
 * // {"name":"weather","arguments":"{\"city\":\"Oslo\"}"}
 * }</pre>
 *
 * <p>The text is checked as any document is, and constraints apply to the value inside. An issue in
 * it has a pointer that goes on into the text, such as {@code /arguments/city}, and the line and
 * column of the string.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE_USE, ElementType.PARAMETER, ElementType.FIELD, ElementType.METHOD})
public @interface Stringified {}
