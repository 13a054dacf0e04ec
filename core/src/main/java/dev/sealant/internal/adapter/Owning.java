package dev.sealant.internal.adapter;

/** Marks an adapter's deserializer: a type that has one is owned by the module. */
public interface Owning {}
