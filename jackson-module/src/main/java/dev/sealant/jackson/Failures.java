package dev.sealant.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Pointers;
import dev.sealant.jackson.internal.Unbound;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.util.List;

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
    Throwable root = rootOf(failure);
    JacksonApi.throwIfItEndsTheRead(root);
    String path = Pointers.of(Unbound.path(failure));
    if (failure instanceof InvalidJsonException ours) {
      return new ForeignIssues(
          ours.withinValue().stream().map(issue -> Pointers.under(path, issue)).toList());
    }
    return new ForeignIssues(
        List.of(Unbound.finding(failure, root, type.getRawClass(), messages).at(path, position)));
  }

  /** What the mapper wrapped in a failure, or else the failure itself. */
  static Throwable rootOf(Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null
        && root instanceof JsonMappingException
        && !(root instanceof InvalidDefinitionException)) {
      root = root.getCause();
    }
    return root;
  }
}
