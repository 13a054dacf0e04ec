package dev.sealant.internal.adapter;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** When a type gets a reader and a writer of its own. */
public enum FastPaths {
  OFF,

  /** Once it has been used enough to repay the making. If that fails, the general ones go on. */
  WHEN_HOT,

  /** At its first use, and a failure to make them is thrown. It is for Sealant's own tests. */
  AT_ONCE;

  /** The amount of use after which something is hot, given the usual amount. */
  public int threshold(int usual) {
    return this == AT_ONCE ? 0 : usual;
  }

  /** What a maker gives, or null where this JVM cannot define classes at run time. */
  public <T> @Nullable T make(Supplier<@Nullable T> maker) {
    try {
      return maker.get();
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      if (this == AT_ONCE && !(e instanceof StackOverflowError)) {
        throw e;
      }
      System.getLogger("dev.sealant").log(System.Logger.Level.DEBUG, "No fast path was made.", e);
      return null;
    }
  }
}
