package dev.sealant.generator.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * What the schema says of a type, a key or a constant, as plain text.
 *
 * @param defaultJson the schema's {@code default}, as JSON text
 */
public record Documentation(
    @Nullable String description, @Nullable String defaultJson, boolean deprecated) {
  public static final Documentation NONE = new Documentation(null, null, false);

  public static Documentation of(String description) {
    return new Documentation(description, null, false);
  }
}
