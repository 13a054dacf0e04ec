package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record or a union whose JSON someone else has fixed, so that it is the same on any
 * mapper. Generated types have it.
 *
 * <pre>{@code
 * @Exact record Tool(String name, Optional<String> title) {}
 * }</pre>
 *
 * <p>The module reads and writes such a record, and:
 *
 * <ul>
 *   <li>A key is its component's name or its {@code @JsonProperty}, in that very case. No naming
 *       strategy applies.
 *   <li>An unknown key is an issue, unless a {@code @JsonAnySetter} component keeps it.
 *   <li>An {@code Optional} component may be absent, but not {@code null}. For a key that may be
 *       either, declare {@code Optional<Optional<T>>}.
 * </ul>
 *
 * <p>On a union, the variant for a missing tag writes none if its component for the tag is an empty
 * {@code Optional}. The object of the adjacent layout is closed too, and untagged variants may
 * overlap: where several fit equally well, the first that it permits is read.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Exact {}
