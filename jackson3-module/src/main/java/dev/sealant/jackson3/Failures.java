package dev.sealant.jackson3;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Pointers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.PropertyBindingException;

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
    StringBuilder path = new StringBuilder();
    for (JacksonException.Reference step :
        failure instanceof JacksonException mapping
            ? mapping.getPath()
            : List.<JacksonException.Reference>of()) {
      path.append(
          Pointers.step(
              step.getPropertyName() != null ? step.getPropertyName() : (Object) step.getIndex()));
    }
    if (failure instanceof InvalidJsonException ours) {
      return new ForeignIssues(
          ours.withinValue().stream()
              .map(issue -> Pointers.under(path.toString(), issue))
              .toList());
    }
    return new ForeignIssues(
        List.of(finding(failure, root, type, messages).at(path.toString(), position)));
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

  private static Finding finding(
      Exception failure, Throwable root, JavaType type, Messages messages) {
    if (failure instanceof PropertyBindingException unknown) {
      Collection<Object> known =
          Objects.requireNonNullElse(unknown.getKnownPropertyIds(), List.of());
      return messages.unknownField(
          unknown.getPropertyName(), known.stream().map(String::valueOf).sorted().toList());
    } else if (failure instanceof InvalidTypeIdException id) {
      return messages.foreignTag(id.getTypeId(), type.getRawClass());
    } else if (failure instanceof MismatchedInputException mismatch) {
      return mismatch.getOriginalMessage().startsWith("Missing required creator property")
              && !mismatch.getPath().isEmpty()
          ? messages.missingField(
              String.valueOf(
                  mismatch.getPath().get(mismatch.getPath().size() - 1).getPropertyName()))
          : messages.notReadableAs(
              mismatch.getTargetType() != null ? mismatch.getTargetType() : type.getRawClass());
    }
    return root instanceof InputCoercionException range
        ? messages.outOfRange(range.getTargetType())
        : messages.rejected(root);
  }
}
