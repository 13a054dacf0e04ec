package dev.sealant;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the variant, or the enum constant, that stands for every tag this version doesn't know.
 *
 * <pre>{@code
 * @Unknown record Other(String tag, JsonNode json) implements Payment {}
 * }</pre>
 *
 * <p>Both components are optional, and with no others their names are free. A {@code String},
 * {@code long} or {@code boolean} gets the tag. A {@code JsonNode}, {@code Map} or {@code Object}
 * gets the whole value, tag included, and is written back with the same keys, order and digits. A
 * known tag with a bad body is still an issue, and so is a missing tag.
 *
 * <p>Further components are read by name and checked, and all other keys are allowed. The tag then
 * goes to the component that is named like its key, or {@code tag}, and the whole value to the last
 * one that can hold it. The external and tuple layouts have no place for further components.
 *
 * <pre>{@code
 * @Unknown record Other(String type, String id, JsonNode json) implements Hook {}
 * }</pre>
 *
 * <p>An enum constant cannot keep the key it was read from: use {@link Open} for that.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Unknown {}
