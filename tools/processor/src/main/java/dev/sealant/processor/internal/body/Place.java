package dev.sealant.processor.internal.body;

import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A line of source to report on. */
interface Place {
  void report(Diagnostic.Kind kind, String message);

  /** Reports a fault, if there is one. */
  default void error(@Nullable String fault) {
    if (fault != null) {
      report(Diagnostic.Kind.ERROR, fault);
    }
  }
}
