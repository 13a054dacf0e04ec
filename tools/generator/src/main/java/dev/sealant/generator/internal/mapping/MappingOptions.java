package dev.sealant.generator.internal.mapping;

import dev.sealant.schema.internal.model.Subschema;
import java.util.Map;

/**
 * The user's say in which types are made.
 *
 * @param names Java names for definitions
 * @param existingTypes the classes that stand for definitions, by their canonical names
 * @param tolerant whether unions and enums take what a later version of the schema adds
 * @param bigIntegers whether an integer with no bounds is a {@code BigInteger}, and not a {@code
 *     long}
 * @param infersTypes whether a schema without a type takes only the kinds that its keywords are for
 */
public record MappingOptions(
    Map<Subschema, String> names,
    Map<Subschema, String> existingTypes,
    boolean tolerant,
    boolean bigIntegers,
    boolean infersTypes) {}
