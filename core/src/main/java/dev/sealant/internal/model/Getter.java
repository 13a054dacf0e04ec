package dev.sealant.internal.model;

import org.jspecify.annotations.Nullable;

/** Takes a part out of a Java value, for the writer. */
@FunctionalInterface
public interface Getter {
  /** The value itself. Forms that are only read have this too. */
  Getter SELF = owner -> owner;

  @Nullable Object get(Object owner);
}
