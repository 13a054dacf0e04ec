package dev.sealant.generator.internal.analysis;

import dev.sealant.schema.internal.model.Subschema;

/** A {@code oneOf}, {@code anyOf}, {@code not} or {@code if} that no type stands for. */
public record OpenChoice(Subschema holder, String keyword) {}
