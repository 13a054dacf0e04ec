package dev.sealant;

import dev.sealant.internal.report.ProblemParts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The RFC 9457 answer to a request that failed, for any web framework. {@code Sealant.problem}
 * makes one of an exception.
 *
 * <pre>{@code
 * Problem problem = Sealant.problem(mapper, exception);
 * return Response.status(problem.status()).type(Problem.MEDIA_TYPE).entity(problem.toJson()).build();
 * }</pre>
 *
 * <p>With issues it is a 400 that lists them under {@code errors}. With none it is a 500 that says
 * nothing more. It is immutable.
 */
public final class Problem {
  /** The media type of the body. */
  public static final String MEDIA_TYPE = "application/problem+json";

  private final List<Issue> issues;

  private Problem(List<Issue> issues) {
    this.issues = List.copyOf(issues);
  }

  /**
   * Returns the problem of a request body with these issues, such as those of a {@link Checked}.
   */
  public static Problem of(List<Issue> issues) {
    return new Problem(issues);
  }

  /** Returns the HTTP status: 400 if there are issues, and else 500. */
  public int status() {
    return issues.isEmpty() ? 500 : 400;
  }

  /** Returns the issues in the request. */
  public List<Issue> issues() {
    return issues;
  }

  /** Returns this problem with its messages in a locale, from the module's templates. */
  public Problem localized(Locale locale) {
    return new Problem(issues.stream().map(issue -> issue.localized(locale)).toList());
  }

  /** Returns the body as a new map, to which you may add members such as {@code instance}. */
  public Map<String, Object> toMap() {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("title", issues.isEmpty() ? "Internal Server Error" : "Bad Request");
    body.put("status", status());
    if (!issues.isEmpty()) {
      body.put("detail", ProblemParts.detail("body", issues));
      body.put("errors", issues.stream().map(ProblemParts::error).toList());
    }
    return body;
  }

  /** Returns the body as JSON text. */
  public String toJson() {
    return ProblemParts.json(toMap());
  }

  @Override
  public String toString() {
    return toJson();
  }
}
