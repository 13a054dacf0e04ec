package dev.sealant.schema.internal.diff;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The end of a search: a value, the proof that there is none, or a doubt.
 *
 * @param weight about how many characters the value takes
 * @param doubt why the search gave up
 */
record Outcome(@Nullable Object found, long weight, int depth, @Nullable String doubt) {
  static final int HEAVIEST = 1_000_000;
  static final Outcome NONE = new Outcome(null, 0, 0, null);
  static final Outcome TOO_LARGE = doubt("A sample would be too large.");

  private static final int DEEPEST = 400;

  static Outcome doubt(String why) {
    return new Outcome(null, 0, 0, why);
  }

  static Outcome scalar(Object value) {
    return new Outcome(value, value instanceof String text ? text.length() + 2 : 4, 0, null);
  }

  /** An object or array of the parts' values, unless one of them is in doubt. */
  static Outcome of(Collection<Outcome> parts, Supplier<Object> container) {
    long weight = 2;
    int depth = 0;
    for (Outcome part : parts) {
      if (!part.isFound()) {
        return part;
      }
      weight += part.weight() + 1;
      depth = Math.max(depth, part.depth() + 1);
    }
    return weight > HEAVIEST || depth > DEEPEST
        ? TOO_LARGE
        : new Outcome(container.get(), weight, depth, null);
  }

  boolean isFound() {
    return found != null;
  }

  boolean isNone() {
    return found == null && doubt == null;
  }

  Object value() {
    return Objects.requireNonNull(found);
  }

  /** This if it has a value; otherwise the better of the two. A doubt outweighs a proof. */
  Outcome or(Supplier<Outcome> other) {
    if (isFound()) {
      return this;
    }
    Outcome next = other.get();
    return next.isFound() || isNone() ? next : this;
  }
}
