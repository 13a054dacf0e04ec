package dev.sealant.internal.report;

import dev.sealant.Panic;
import java.util.Collection;

/** Faults in a declaration. They are the programmer's, so they are never issues. */
public final class Problems {
  private Problems() {}

  /** Throws a panic that names every problem, if there are any. */
  public static void raise(String subject, Collection<String> problems) {
    if (!problems.isEmpty()) {
      throw new Panic(
          problems.size()
              + (problems.size() == 1 ? " problem" : " problems")
              + " in the declaration of "
              + subject
              + ":\n  "
              + String.join("\n  ", problems));
    }
  }
}
