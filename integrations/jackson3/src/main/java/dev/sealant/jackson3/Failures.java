package dev.sealant.jackson3;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Pointers;
import dev.sealant.jackson3.internal.Unbound;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.InvalidDefinitionException;

/** Turns the mapper's exceptions into issues. Their messages name classes, so none is shown. */
final class Failures {
  private Failures() {}

  static Panic declaration(String message, Throwable cause) {
    Panic panic = new Panic(message);
    panic.initCause(cause);
    return panic;
  }

  /** The issues of a value that the mapper could not read. Any other failure is thrown. */
  static ForeignIssues issues(Exception failure, JavaType type, long position, Messages messages) {
    Throwable root = failure;
    while (root.getCause() != null
        && root instanceof DatabindException
        && !(root instanceof InvalidDefinitionException)) {
      root = root.getCause();
    }
    if (root instanceof IOException io) {
      throw JacksonIOException.construct(io);
    } else if (root instanceof RuntimeException unchecked && endsTheRead(unchecked)) {
      throw unchecked;
    }
    String path = Pointers.of(Unbound.path(failure));
    if (failure instanceof InvalidJsonException ours) {
      return new ForeignIssues(
          ours.withinValue().stream().map(issue -> Pointers.under(path, issue)).toList());
    }
    return new ForeignIssues(
        List.of(Unbound.finding(failure, root, type.getRawClass(), messages).at(path, position)));
  }

  /**
   * I/O, a faulty declaration, and what the parser itself throws; a deserializer's imitation isn't.
   */
  private static boolean endsTheRead(RuntimeException failure) {
    if (failure instanceof StreamReadException && !(failure instanceof InputCoercionException)) {
      StackTraceElement[] trace = failure.getStackTrace();
      return trace.length == 0 || trace[0].getClassName().startsWith("tools.jackson.");
    }
    return failure instanceof JacksonIOException
        || failure instanceof UncheckedIOException
        || failure instanceof StreamConstraintsException
        || failure instanceof InvalidDefinitionException;
  }
}
