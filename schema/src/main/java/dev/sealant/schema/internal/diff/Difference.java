package dev.sealant.schema.internal.diff;

import org.jspecify.annotations.Nullable;

/**
 * One way in which a reader may refuse another version's data.
 *
 * @param sample the document that proves it; null if none does
 */
public record Difference(
    String pointer, @Nullable String definition, String reason, @Nullable String sample) {}
