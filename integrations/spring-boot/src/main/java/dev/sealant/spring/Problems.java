package dev.sealant.spring;

import dev.sealant.Issue;
import dev.sealant.internal.adapter.AdaptedMapper;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.report.Causes;
import dev.sealant.internal.report.ProblemParts;
import dev.sealant.spring.RequestFaults.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.web.method.HandlerMethod;

/** Turns bad input into RFC 9457 problem details, the same on Web MVC and WebFlux. */
final class Problems {
  /** What is known of the request that failed. */
  record Request(
      @Nullable Object handler,
      @Nullable String contentType,
      Locale locale,
      RequestBodies.@Nullable Sent body) {}

  /** The faults of one request: at least one, in its language. */
  record Answer(List<Fault> faults) {
    List<Issue> issues() {
      return faults.stream().map(Fault::issue).toList();
    }

    ResponseEntity<Object> response() {
      long inBody = faults.stream().filter(fault -> fault.parameter() == null).count();
      String part = inBody == faults.size() ? "body" : inBody == 0 ? "parameters" : "request";
      ProblemDetail problem =
          ProblemDetail.forStatusAndDetail(
              HttpStatus.BAD_REQUEST, ProblemParts.detail(part, issues()));
      addTo(problem);
      return ResponseEntity.badRequest()
          .contentType(MediaType.APPLICATION_PROBLEM_JSON)
          .body(problem);
    }

    /** Lists the faults in a problem, unless it has a list of its own. */
    void addTo(ProblemDetail problem) {
      if (!hasErrors(problem)) {
        problem.setProperty("errors", faults.stream().map(Answer::error).toList());
      }
    }

    static boolean hasErrors(ProblemDetail problem) {
      return problem.getProperties() != null && problem.getProperties().containsKey("errors");
    }

    private static Map<String, Object> error(Fault fault) {
      Map<String, Object> error = ProblemParts.error(fault.issue());
      if (fault.parameter() != null && !fault.parameter().isEmpty()) {
        error.put("parameter", fault.parameter());
      }
      return error;
    }
  }

  private final Mappers mappers;
  private final ApplicationContext context;

  final ScannedBodies scannedBodies;

  Problems(Mappers mappers, ApplicationContext context) {
    this.scannedBodies = new ScannedBodies(mappers);
    this.mappers = mappers;
    this.context = context;
  }

  /**
   * Without one, nothing would check the constraints of other groups in place of the default one's.
   */
  boolean hasValidator() {
    return RequestFaults.HAS_JAKARTA_VALIDATION && BeanValidation.validator(context) != null;
  }

  /** Whether a body is worth keeping for a second reading. In report-only mode it has had one. */
  boolean rereadsBodies() {
    return mappers
        .forHttp()
        .map(AdaptedMapper::settings)
        .filter(settings -> settings.enforcement().reportsOnly())
        .isEmpty();
  }

  /** The answer to what a request's handling threw, or nothing if that is not ours to answer. */
  Optional<Answer> answer(Throwable thrown, Request request) {
    if (Frameworks.provide(request.handler()) || !isOurs(thrown, request.handler())) {
      return Optional.empty();
    }
    // The validator takes its language from here, which WebFlux leaves unset.
    LocaleContext outer = LocaleContextHolder.getLocaleContext();
    LocaleContextHolder.setLocale(request.locale());
    try {
      List<Fault> faults =
          new RequestFaults(mappers, context, request.locale())
              .behind(thrown, RequestBodies.isJson(request.contentType()), request.body()).stream()
                  .map(
                      fault ->
                          new Fault(
                              fault
                                  .issue()
                                  .localized(
                                      request.locale(), SealantProperties.templates(context)),
                              fault.parameter()))
                  .toList();
      return faults.isEmpty() ? Optional.empty() : Optional.of(new Answer(faults));
    } finally {
      LocaleContextHolder.setLocaleContext(outer);
    }
  }

  /** While it only reports, or types must opt in, the module answers only for what it reads. */
  private boolean isOurs(Throwable thrown, @Nullable Object handler) {
    AdaptedMapper mapper = mappers.forHttp().orElse(null);
    Settings settings = mapper == null ? null : mapper.settings();
    if (mapper == null
        || settings == null
        || !(settings.enforcement().reportsOnly() || settings.scope().optIn())) {
      return true;
    }
    boolean inParameter =
        thrown instanceof BindingResult binding
            ? binding.getAllErrors().stream()
                .anyMatch(error -> error.contains(TypeMismatchException.class))
            : Causes.find(thrown, TypeMismatchException.class).isPresent();
    return inParameter
        || mapper.isRefusedByModule(thrown)
        || (handler instanceof HandlerMethod method
            && Arrays.stream(method.getMethodParameters())
                .anyMatch(
                    each ->
                        RequestBodies.isBody(each)
                            && mapper.owns(RequestBodies.content(each).getType())));
  }
}
