package dev.sealant.internal.access;

import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/** Takes a part out of a Java value, for the writer. */
@FunctionalInterface
public interface Getter {
  /** The value itself. Forms that are only read have this too. */
  Getter SELF = owner -> owner;

  /** What a getter gives for a field that is to be left out, whatever its form says. */
  Object NOTHING = new Object();

  @Nullable Object get(Object owner);

  /** The accessible field or method, if this gives just what that does; else null. */
  default @Nullable Member plainMember() {
    return null;
  }

  /** An accessor threw. */
  final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failed(String accessor, @Nullable Throwable cause) {
      super("the accessor " + accessor + " threw " + cause, cause);
    }
  }
}
