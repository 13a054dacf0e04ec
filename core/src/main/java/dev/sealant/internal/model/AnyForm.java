package dev.sealant.internal.model;

import dev.sealant.internal.json.Kind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Any JSON of the given kinds.
 *
 * @param parameter in a generic template, the type variable that this stands for
 */
public record AnyForm(Set<Kind> kinds, Carrier carrier, @Nullable String parameter)
    implements Form {
  /** The Java value that holds it. */
  public enum Carrier {
    /** The mapper's tree. */
    TREE,
    /** Maps, lists and scalars. When writing: whatever the value turns out to be. */
    PLAIN,
    /** Nothing: the value is skipped. */
    NONE
  }

  public static AnyForm of(Set<Kind> kinds, Carrier carrier) {
    return new AnyForm(kinds, carrier, null);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.any(this);
  }
}
