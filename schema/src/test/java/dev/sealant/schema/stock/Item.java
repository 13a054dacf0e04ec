package dev.sealant.schema.stock;

/** Shares its simple name with a record in another package. */
public record Item(int count) {}
