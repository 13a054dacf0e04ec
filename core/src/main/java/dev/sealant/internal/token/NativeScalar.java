package dev.sealant.internal.token;

import org.jspecify.annotations.Nullable;

/**
 * What a parser knows of a number or a boolean beyond its value, such as YAML's spelling {@code
 * 0x1F} or CBOR's 32-bit float. The tape keeps it for deserializers.
 *
 * @param number the number in its own Java type, if the format has types
 */
public record NativeScalar(String spelling, @Nullable Number number) {
  static final NativeScalar MINUS_ZERO = new NativeScalar("-0", null);
}
