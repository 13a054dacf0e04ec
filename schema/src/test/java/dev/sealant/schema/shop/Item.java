package dev.sealant.schema.shop;

/** Shares its simple name with a record in another package. */
public record Item(String title) {}
