package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a component's values out of every message, and out of suggestions. The value is read,
 * checked and written as it would be without this.
 *
 * <pre>{@code
 * record Login(String user, @Secret @Size(min = 12) String password, List<@Secret String> codes) {}
 * }</pre>
 *
 * <p>It covers all that the value holds, but not the keys of its objects: mark a map's key type to
 * hide those. On a class, it holds wherever that class is a component or an element. A write-only
 * property is secret without it.
 *
 * <p>What a constructor says in an exception may quote a secret, so it is not shown for a value
 * that holds one, unless it is a {@link Rejection}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.TYPE_USE
})
public @interface Secret {}
