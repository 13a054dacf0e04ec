package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.sealant.Issue;
import dev.sealant.internal.adapter.NestedFailure;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Spellings;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.report.Faults;
import dev.sealant.internal.report.Listing;
import dev.sealant.internal.report.Pointers;
import dev.sealant.jackson.internal.JavaTypes;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a mapper throws for well-formed JSON that does not fit its type. It has every issue, and its
 * message lists them in words that are safe to send to a client.
 *
 * <pre>{@code
 * try {
 *   return mapper.readValue(json, Payment.class);
 * } catch (InvalidJsonException e) {
 *   return badRequest(e.issues());
 * }
 * }</pre>
 */
public final class InvalidJsonException extends MismatchedInputException {
  private static final long serialVersionUID = 1L;

  /** How a value that a deserializer handed back has failed, and where it is in the lent value. */
  private record Nested(
      LentParser parser,
      List<Object> path,
      NestedFailure failure,
      JavaType type,
      Settings settings) {}

  /** The issues with pointers that start at the value that failed, not at the document. */
  private Issue[] withinValue = {};

  private Issue[] issues = {};
  private String message = "";
  private final transient @Nullable Nested nested;

  InvalidJsonException(
      JsonParser parser,
      JavaType type,
      String pointer,
      List<Issue> withinValue,
      Settings settings) {
    super(parser, "", type);

    this.nested = null;
    super.fillInStackTrace();
    list(type, pointer, withinValue, settings);
  }

  /**
   * For a value inside a read. This is thrown at each level of the input, and nearly always only
   * passed on, so it has no stack trace, and its pointers and words are made when they are needed.
   */
  InvalidJsonException(LentParser parser, JavaType type, NestedFailure failure, Settings settings) {
    super(parser, "", type);

    this.nested = new Nested(parser, parser.path(), failure, type, settings);
  }

  private void list(JavaType type, String pointer, List<Issue> found, Settings settings) {
    List<Issue> all =
        pointer.isEmpty()
            ? found
            : under(pointer, found.stream().map(Fault::of).toList(), settings);
    withinValue = found.toArray(new Issue[0]);
    issues = all.toArray(new Issue[0]);
    message = Listing.of(Spellings.nameAsAsked(JavaTypes.use(type)), all);
  }

  private static List<Issue> under(String pointer, List<Fault> faults, Settings settings) {
    return Faults.issues(pointer, faults, settings.limits().issueCharacters(), settings.messages());
  }

  /** Works out the issues, while the read is still at the value that they are in. */
  void settle() {
    if (nested != null && issues.length == 0) {
      List<Issue> found = under("", nested.failure.explain(), nested.settings);
      list(nested.type, nested.parser.start() + Pointers.of(nested.path), found, nested.settings);
    }
  }

  /**
   * The faults within the value that a deserializer was reading from this parser.
   *
   * @param path where Jackson says that the failure is, which it knows only of its own containers
   */
  List<Fault> faults(@Nullable JsonParser from, List<Object> path) {
    if (nested != null && nested.parser == from) {
      return nested.failure.known().stream().map(fault -> fault.underAll(nested.path)).toList();
    }
    settle();
    return Stream.of(withinValue).map(issue -> Fault.of(issue).underAll(path)).toList();
  }

  /** Returns the issues, in document order. There is at least one. */
  public List<Issue> issues() {
    settle();
    return List.of(issues);
  }

  /** Returns the list of issues, without the source excerpt and class names that Jackson adds. */
  @Override
  public String getMessage() {
    settle();
    return message;
  }

  @Override
  public String getOriginalMessage() {
    return getMessage();
  }

  /** Leaves the stack trace as it is: the constructor takes one where that is of use. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }

  @Override
  public String getLocalizedMessage() {
    return getMessage();
  }
}
