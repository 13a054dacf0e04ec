package dev.sealant.internal.adapter;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Turns Jakarta's constraints off for a read that a framework makes, where there is no way to pass
 * a setting. Spring does so for a body that is validated in other groups than the default one.
 */
public final class ConstraintSwitch {
  private static final ThreadLocal<Boolean> OFF = new ThreadLocal<>();

  /** Saves the look-up in programs that never use this. A thread needs only its own write. */
  private static boolean everUsed;

  private ConstraintSwitch() {}

  public static boolean isOff() {
    return everUsed && OFF.get() != null;
  }

  public static <T extends @Nullable Object> T whileOff(Callable<T> read) throws Exception {
    if (isOff()) {
      return read.call();
    }
    everUsed = true;
    OFF.set(true);
    try {
      return read.call();
    } finally {
      OFF.remove();
    }
  }
}
