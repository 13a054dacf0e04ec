package dev.sealant.jackson3;

import dev.sealant.Issue;
import dev.sealant.internal.report.Listing;
import dev.sealant.internal.report.Pointers;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.MismatchedInputException;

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

  private final Issue[] issues;
  private final Issue[] withinValue;

  InvalidJsonException(
      JsonParser parser, JavaType type, String name, String pointer, List<Issue> withinValue) {
    this(
        parser,
        type,
        name,
        withinValue,
        withinValue.stream().map(issue -> Pointers.under(pointer, issue)).toList());
  }

  private InvalidJsonException(
      JsonParser parser, JavaType type, String name, List<Issue> withinValue, List<Issue> issues) {
    super(parser, Listing.of(name, issues), type);
    this.issues = issues.toArray(new Issue[0]);
    this.withinValue = withinValue.toArray(new Issue[0]);
  }

  /** Returns the issues, in document order. There is at least one. */
  public List<Issue> issues() {
    return List.of(issues);
  }

  /** The issues with pointers that start at the value that failed, not at the document. */
  List<Issue> withinValue() {
    return List.of(withinValue);
  }

  /** Returns the list of issues, without the source excerpt and class names that Jackson adds. */
  @Override
  public String getMessage() {
    return getOriginalMessage();
  }

  @Override
  public String getLocalizedMessage() {
    return getMessage();
  }
}
