package dev.sealant.internal.report;

import dev.sealant.Issue;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is wrong, before it is known where. */
public record Finding(
    Issue.Code code, String message, List<String> expected, @Nullable String suggestion)
    implements Serializable {
  public static Finding of(Issue.Code code, String message) {
    return new Finding(code, message, List.of(), null);
  }

  public static Finding of(Issue issue) {
    return new Finding(
        issue.code(), issue.message(), issue.expected(), issue.suggestion().orElse(null));
  }

  public Issue at(String pointer, long position) {
    return new PlacedIssue(this, pointer, Position.line(position), Position.column(position));
  }
}
