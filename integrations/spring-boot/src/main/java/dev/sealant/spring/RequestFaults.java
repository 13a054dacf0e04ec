package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.AdaptedMapper;
import dev.sealant.internal.adapter.ConstraintSwitch;
import dev.sealant.internal.adapter.Inspection;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Validation;
import dev.sealant.internal.report.Causes;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.report.SyntaxMessages;
import dev.sealant.internal.report.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.server.ServerWebInputException;

/** Finds every fault behind what one request's handling threw, the same on Web MVC and WebFlux. */
final class RequestFaults {
  static final boolean HAS_JAKARTA_VALIDATION =
      ClassUtils.isPresent("jakarta.validation.Validator", RequestFaults.class.getClassLoader());

  /**
   * One fault.
   *
   * @param parameter the name of the bad parameter; null for a fault in the body
   */
  record Fault(Issue issue, @Nullable String parameter) {}

  private final Mappers mappers;
  private final ApplicationContext context;
  private final Locale locale;

  RequestFaults(Mappers mappers, ApplicationContext context, Locale locale) {
    this.mappers = mappers;
    this.context = context;
    this.locale = locale;
  }

  /**
   * None if the exception is not about bad input. Only the outermost exception says whose input was
   * bad: a client's failure to read another service's response has the same causes.
   */
  List<Fault> behind(Throwable thrown, boolean json, RequestBodies.@Nullable Sent sent) {
    Throwable failure = thrown instanceof ServerWebInputException ? thrown.getCause() : thrown;
    if (thrown instanceof BindingResult binding) {
      MethodParameter parameter =
          thrown instanceof MethodArgumentNotValidException invalid
              ? invalid.getParameter()
              : thrown instanceof WebExchangeBindException invalid
                  ? invalid.getMethodParameter()
                  : null;
      return parameter != null && RequestBodies.isBody(parameter) && json
          ? inBody(invalidBody(binding.getAllErrors(), binding.getTarget()))
          : inCommandObject(binding);
    } else if (thrown instanceof HandlerMethodValidationException invalid) {
      return json && !invalid.isForReturnValue() ? inArguments(invalid) : List.of();
    } else if (failure instanceof HttpMessageNotReadableException
        || (failure instanceof DecodingException && thrown instanceof ServerWebInputException)) {
      return inBody(unreadBody(failure, json, sent));
    }
    return failure instanceof TypeMismatchException mismatch
        ? inParameter(mismatch.getPropertyName(), mismatch)
        : List.of();
  }

  private List<Fault> inBody(List<Issue> issues) {
    int most =
        mappers.forHttp().map(AdaptedMapper::settings).orElse(Settings.DEFAULT).limits().issues();
    return Violation.capped(issues, most).stream().map(issue -> new Fault(issue, null)).toList();
  }

  private List<Issue> unreadBody(
      Throwable failure, boolean json, RequestBodies.@Nullable Sent sent) {
    String words = String.valueOf(failure.getMessage());
    if (words.startsWith("Required request body is missing")
        || words.startsWith("No request body")) {
      return json ? List.of(SyntaxMessages.noBody().at("", Position.NONE)) : List.of();
    }
    List<Issue> first = mappers.issues(failure);
    AdaptedMapper mapper = mappers.forHttp().orElse(null);
    if (sent == null
        || mapper == null
        || first.isEmpty()
        || first.get(0).code() == Issue.Code.MALFORMED_JSON
        || first.get(0).code() == Issue.Code.LIMIT) {
      return first;
    }
    try {
      return everyIssue(sent, mapper, first);
    } catch (Exception e) {
      // The request is bad in any case, so a failure of the application's checks must not hide
      // that.
      System.getLogger("dev.sealant")
          .log(
              System.Logger.Level.WARNING,
              "The rest of a bad request body could not be checked.",
              e);
      return first;
    }
  }

  /** Reading stopped at the first issues, and the validator was never asked. */
  private List<Issue> everyIssue(RequestBodies.Sent sent, AdaptedMapper mapper, List<Issue> first)
      throws Exception {
    MethodParameter parameter = sent.parameter();
    Callable<@Nullable Inspection> inspect =
        () -> mapper.inspect(sent.text(), sent.type(), RequestBodies.view(parameter));
    List<Class<?>> groups = RequestBodies.groups(parameter).orElse(null);
    Object validator =
        groups != null && HAS_JAKARTA_VALIDATION ? BeanValidation.validator(context) : null;
    Inspection inspection =
        validator != null && RequestBodies.leavesOutDefaultGroup(parameter)
            ? ConstraintSwitch.whileOff(inspect)
            : inspect.call();
    if (inspection == null || inspection.issues().isEmpty()) {
      // It is not JSON further on, or the converter has a mapper of its own.
      return first;
    } else if (groups == null || validator == null) {
      return inspection.issues();
    }
    String name = Conventions.getVariableNameForParameter(parameter);
    return mapper.validate(
        inspection,
        new Validation(validator, groups),
        violation -> message(BeanValidation.errorOf(violation, validator, name)));
  }

  private List<Issue> invalidBody(List<ObjectError> errors, @Nullable Object body) {
    AdaptedMapper mapper = mappers.forHttp().orElse(null);
    if (mapper == null || body == null) {
      return List.of();
    }
    List<Issue> issues = new ArrayList<>();
    for (ObjectError error : errors) {
      Object violation = HAS_JAKARTA_VALIDATION ? BeanValidation.violationIn(error) : null;
      issues.add(
          violation != null
              ? mapper.issueOf(violation, body, message(error))
              : Violation.finding(
                      message(error), Map.of("constraint", String.valueOf(error.getCode())))
                  .at(
                      error instanceof FieldError field
                          ? mapper.pointerOf(field.getField(), body)
                          : "",
                      Position.NONE));
    }
    issues.sort(Violation.ORDER);
    return issues;
  }

  /** Spring validates the whole call where a parameter has a constraint, or the body is a list. */
  private List<Fault> inArguments(MethodValidationResult call) {
    AdaptedMapper mapper = mappers.forHttp().orElse(null);
    if (mapper == null
        || !HAS_JAKARTA_VALIDATION
        || !call.getCrossParameterValidationResults().isEmpty()) {
      return List.of();
    }
    List<Issue> body = new ArrayList<>();
    List<Fault> parameters = new ArrayList<>();
    for (ParameterValidationResult result : call.getParameterValidationResults()) {
      Object argument =
          result.getContainer() != null
              ? result.getContainer()
              : Objects.requireNonNullElse(result.getArgument(), Optional.empty());
      for (MessageSourceResolvable error : result.getResolvableErrors()) {
        Issue issue =
            mapper.issueOf(BeanValidation.violationIn(result, error), argument, message(error));
        if (RequestBodies.isBody(result.getMethodParameter())) {
          body.add(issue);
        } else {
          parameters.add(
              new Fault(
                  Finding.of(issue).at("", Position.NONE),
                  error instanceof FieldError field
                      ? field.getField()
                      : nameOf(result.getMethodParameter())));
        }
      }
    }
    body.sort(Violation.ORDER);
    return body.isEmpty()
        ? List.of()
        : Stream.concat(parameters.stream(), inBody(body).stream()).toList();
  }

  /**
   * The name in an annotation such as {@code @RequestParam("page-size")}, or else the Java name.
   */
  private static String nameOf(MethodParameter parameter) {
    return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
        .filter(each -> each.getType().getPackageName().equals(RequestParam.class.getPackageName()))
        .flatMap(each -> each.getValue("name", String.class).stream())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElseGet(() -> parameter.getParameter().getName());
  }

  private String message(MessageSourceResolvable error) {
    try {
      return context.getMessage(error, locale);
    } catch (NoSuchMessageException noText) {
      String[] codes = error.getCodes();
      return codes == null || codes.length == 0 ? "" : codes[codes.length - 1];
    }
  }

  /** Where anything else is wrong as well, the whole is left to Spring, so that nothing is lost. */
  private static List<Fault> inCommandObject(BindingResult binding) {
    List<Fault> faults = new ArrayList<>();
    for (ObjectError error : binding.getAllErrors()) {
      List<Fault> ours =
          error instanceof FieldError field && field.contains(TypeMismatchException.class)
              ? inParameter(field.getField(), field.unwrap(TypeMismatchException.class))
              : List.of();
      if (ours.isEmpty()) {
        return List.of();
      }
      faults.addAll(ours);
    }
    return faults;
  }

  private static List<Fault> inParameter(@Nullable String name, Throwable failure) {
    return Causes.find(failure, Panic.class).map(Panic::issues).orElse(List.of()).stream()
        .map(issue -> new Fault(issue, Objects.requireNonNullElse(name, "")))
        .toList();
  }
}
