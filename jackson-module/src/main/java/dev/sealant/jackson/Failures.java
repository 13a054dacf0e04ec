package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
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

/** Turns the mapper's exceptions into issues. Their messages name classes, so none is shown. */
final class Failures {
  private Failures() {}

  static Panic declaration(String message, Throwable cause) {
    Panic panic = new Panic(message);
    panic.initCause(cause);
    return panic;
  }

  /** The issues of a value that the mapper could not read. Any other failure is thrown. */
  static ForeignIssues issues(Exception failure, JavaType type, long position, Messages messages)
      throws IOException {
    Throwable root = failure;
    while (root.getCause() != null
        && root instanceof JsonMappingException
        && !(root instanceof InvalidDefinitionException)) {
      root = root.getCause();
    }
    if (root instanceof UncheckedIOException io) {
      throw io;
    } else if (root instanceof IOException io && endsTheRead(io)) {
      throw io;
    }
    StringBuilder path = new StringBuilder();
    for (JsonMappingException.Reference step :
        failure instanceof JsonMappingException mapping
            ? mapping.getPath()
            : List.<JsonMappingException.Reference>of()) {
      path.append(
          Pointers.step(
              step.getFieldName() != null ? step.getFieldName() : (Object) step.getIndex()));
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
  private static boolean endsTheRead(IOException failure) {
    if (failure instanceof JsonParseException) {
      StackTraceElement[] trace = failure.getStackTrace();
      return trace.length == 0 || trace[0].getClassName().startsWith("com.fasterxml.jackson.");
    }
    return !(failure instanceof JsonProcessingException)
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
              String.valueOf(mismatch.getPath().get(mismatch.getPath().size() - 1).getFieldName()))
          : messages.notReadableAs(
              mismatch.getTargetType() != null ? mismatch.getTargetType() : type.getRawClass());
    }
    return root instanceof InputCoercionException range
        ? messages.outOfRange(range.getTargetType())
        : messages.rejected(root);
  }
}
