package dev.sealant;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.naming.DeclaredTags;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An enum constant, or a key that this version of the enum doesn't have. An unknown key is kept and
 * written back unchanged.
 *
 * <pre>{@code
 * record Site(Open<Zone> zone) {}
 *
 * site.zone().known();   // Optional[NORTH], or empty for {"zone":"30"}
 * site.zone().raw();     // "30"
 * }</pre>
 *
 * @param <E> the enum
 */
public final class Open<E extends Enum<E>> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable E known;
  private final String raw;
  private final boolean number;

  private Open(@Nullable E known, String raw, boolean number) {
    this.known = known;
    this.raw = Objects.requireNonNull(raw, "raw");
    this.number = number;
  }

  /** Returns a known constant. Its raw key is its {@link Tag}, or else its name. */
  public static <E extends Enum<E>> Open<E> of(E constant) {
    Literal key = DeclaredTags.of(constant).get(0);
    return new Open<>(constant, key.text(), key.kind() == Kind.NUMBER);
  }

  /** Returns a string that is no key of the enum. */
  public static <E extends Enum<E>> Open<E> unknown(String raw) {
    return new Open<>(null, raw, false);
  }

  /** Returns an integer that is no key of the enum. */
  public static <E extends Enum<E>> Open<E> unknown(long raw) {
    return new Open<>(null, Long.toString(raw), true);
  }

  /** Returns the constant, or nothing if the key is unknown. */
  public Optional<E> known() {
    return Optional.ofNullable(known);
  }

  /** Returns an unknown key as it was sent; for a constant, its {@link Tag} or else its name. */
  public String raw() {
    return raw;
  }

  /** Returns whether {@link #raw} is an integer in JSON, and not a string. */
  public boolean isNumber() {
    return number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Open<?> that
        && Objects.equals(known, that.known)
        && raw.equals(that.raw)
        && number == that.number;
  }

  @Override
  public int hashCode() {
    return raw.hashCode();
  }

  @Override
  public String toString() {
    return known != null ? known.toString() : "unknown(" + raw + ")";
  }
}
