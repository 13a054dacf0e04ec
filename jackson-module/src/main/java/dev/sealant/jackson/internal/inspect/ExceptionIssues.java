package dev.sealant.jackson.internal.inspect;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.sealant.Issue;
import dev.sealant.internal.report.Causes;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.MapperMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.internal.Unbound;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.util.List;
import java.util.Objects;

/** Turns what a mapper threw while it read into issues. */
final class ExceptionIssues {
  private final Messages messages;

  ExceptionIssues(Messages messages) {
    this.messages = messages;
  }

  /** None unless bad input is behind the failure. */
  List<Issue> of(Throwable failure) {
    return Causes.find(failure, InvalidJsonException.class)
        .map(InvalidJsonException::issues)
        .or(
            () ->
                Causes.find(failure, StreamConstraintsException.class)
                    .map(limit -> at("", SyntaxMessages.limit(limit.getOriginalMessage()))))
        .or(() -> Causes.find(failure, StreamReadException.class).map(this::unparsed))
        .or(() -> Causes.find(failure, JsonMappingException.class).map(this::unbound))
        .orElse(List.of());
  }

  /** Whether a failure is from reading, and not from writing or from a faulty declaration. */
  static boolean isFromReading(Throwable failure) {
    return Causes.find(failure, InvalidDefinitionException.class).isEmpty()
        && Causes.find(failure, JsonMappingException.class)
            .map(
                mapping ->
                    mapping instanceof MismatchedInputException
                        || mapping.getProcessor() instanceof JsonParser
                        || mapping.getCause() instanceof StreamReadException
                        || isReadLimit(mapping))
            .orElseGet(
                () ->
                    Causes.find(failure, StreamReadException.class).isPresent()
                        || isReadLimit(failure));
  }

  private static boolean isReadLimit(Throwable failure) {
    return Causes.find(failure, StreamConstraintsException.class)
        .filter(limit -> !limit.getOriginalMessage().contains("StreamWriteConstraints"))
        .isPresent();
  }

  private List<Issue> unparsed(StreamReadException failure) {
    JsonParser parser = failure.getProcessor();
    String pointer = parser == null ? "" : parser.getParsingContext().pathAsPointer().toString();
    if (failure instanceof InputCoercionException range) {
      return at(pointer, MapperMessages.outOfRange(range.getTargetType()));
    }
    JsonLocation at = Objects.requireNonNullElse(failure.getLocation(), JsonLocation.NA);
    return List.of(
        messages
            .worded(SyntaxMessages.of(failure.getOriginalMessage()))
            .at(pointer, Position.of(at.getLineNr(), at.getColumnNr())));
  }

  private List<Issue> unbound(JsonMappingException failure) {
    String words =
        failure instanceof MismatchedInputException
            ? String.valueOf(failure.getOriginalMessage())
            : "";
    if (words.startsWith("Trailing token")) {
      return at("", SyntaxMessages.trailing(false));
    } else if (words.startsWith("No content to map")) {
      return at("", SyntaxMessages.noBody());
    }
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return at(
        Pointers.of(JacksonApi.path(failure)), Unbound.finding(failure, cause, null, messages));
  }

  private List<Issue> at(String pointer, Finding finding) {
    return List.of(messages.worded(finding).at(pointer, Position.NONE));
  }
}
