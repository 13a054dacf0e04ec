package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.Panic;
import dev.sealant.internal.report.Causes;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.server.ServerWebInputException;

/** Turns bad input into RFC 9457 problem details, the same on Web MVC and WebFlux. */
final class Problems {
  private final Mappers mappers;

  Problems(Mappers mappers) {
    this.mappers = mappers;
  }

  /**
   * The answer to what a request's handling threw, or nothing if that is not ours to answer. Only
   * the outermost exception says whose input was bad: a client's failure to read another service's
   * response has the same causes.
   */
  Optional<ResponseEntity<Object>> answer(
      Throwable thrown, @Nullable Object handler, @Nullable String contentType) {
    if (Frameworks.provide(handler)) {
      return Optional.empty();
    }
    return problem(
            "request body", inBody(thrown, contentType).stream().map(Problems::error).toList())
        .or(() -> problem("request parameters", inParameters(thrown)));
  }

  private List<Issue> inBody(Throwable thrown, @Nullable String contentType) {
    Throwable failure = thrown instanceof ServerWebInputException ? thrown.getCause() : thrown;
    if (!(failure instanceof HttpMessageNotReadableException)
        && !(failure instanceof DecodingException && thrown instanceof ServerWebInputException)) {
      return List.of();
    }
    String words = String.valueOf(failure.getMessage());
    if (words.startsWith("Required request body is missing")
        || words.startsWith("No request body")) {
      return contentType != null && contentType.contains("json")
          ? List.of(SyntaxMessages.noBody().at("", Position.NONE))
          : List.of();
    }
    return mappers.issues(failure);
  }

  private static List<Map<String, String>> inParameters(Throwable thrown) {
    if (thrown instanceof BindingResult binding) {
      return inCommandObject(binding);
    }
    Throwable failure = thrown instanceof ServerWebInputException ? thrown.getCause() : thrown;
    return failure instanceof TypeMismatchException mismatch
        ? inParameter(mismatch.getPropertyName(), mismatch)
        : List.of();
  }

  /** Where anything else is wrong as well, the whole is left to Spring, so that nothing is lost. */
  private static List<Map<String, String>> inCommandObject(BindingResult binding) {
    List<Map<String, String>> errors = new ArrayList<>();
    for (ObjectError error : binding.getAllErrors()) {
      List<Map<String, String>> ours =
          error instanceof FieldError field && field.contains(TypeMismatchException.class)
              ? inParameter(field.getField(), field.unwrap(TypeMismatchException.class))
              : List.of();
      if (ours.isEmpty()) {
        return List.of();
      }
      errors.addAll(ours);
    }
    return errors;
  }

  private static List<Map<String, String>> inParameter(@Nullable String name, Throwable failure) {
    List<Map<String, String>> errors = new ArrayList<>();
    for (Issue issue : Causes.find(failure, Panic.class).map(Panic::issues).orElse(List.of())) {
      Map<String, String> error = error(issue);
      if (name != null) {
        error.put("parameter", name);
      }
      errors.add(error);
    }
    return errors;
  }

  private static Map<String, String> error(Issue issue) {
    // A pointer can't lead into text that is not JSON.
    String place =
        issue.code() == Issue.Code.MALFORMED_JSON && issue.line() > 0
            ? "line " + issue.line() + ", column " + issue.column() + ": "
            : "";
    Map<String, String> error = new LinkedHashMap<>();
    error.put("pointer", issue.pointer());
    error.put("code", issue.code().toString());
    error.put("detail", place + issue.message());
    return error;
  }

  private static Optional<ResponseEntity<Object>> problem(
      String part, List<Map<String, String>> errors) {
    if (errors.isEmpty()) {
      return Optional.empty();
    }
    String count = errors.size() == 1 ? "1 issue" : errors.size() + " issues";
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, count + " in the " + part + ".");
    problem.setProperty("errors", errors);
    return Optional.of(
        ResponseEntity.badRequest().contentType(MediaType.APPLICATION_PROBLEM_JSON).body(problem));
  }
}
