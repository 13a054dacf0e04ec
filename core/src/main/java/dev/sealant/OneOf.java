package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits a string to the keys of a {@link KeySet} that is known only at run time.
 *
 * <pre>{@code
 * record Deploy(@OneOf("region") String region, List<@OneOf("region") String> replicas) {}
 *
 * SealantModule.builder().keySet("region", KeySet.of("eu-1", "us-2")).build();
 * }</pre>
 *
 * <p>The reader and the schema both use the keys of the moment. A name that the module's builder
 * didn't bind is a declaration error.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE_USE, ElementType.PARAMETER, ElementType.FIELD, ElementType.METHOD})
public @interface OneOf {
  /** The name under which the key set is bound. */
  String value();
}
