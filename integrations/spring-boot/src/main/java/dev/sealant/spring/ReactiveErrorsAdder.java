package dev.sealant.spring;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityResultHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;

/**
 * Adds {@code errors} to the problems of a WebFlux advice that extends Spring's own. WebFlux shows
 * nobody else the exception, so it is put together again from what the reader and the binder left.
 */
final class ReactiveErrorsAdder implements HandlerResultHandler, Ordered {
  private static final String BINDER = ReactiveErrorsAdder.class.getName() + ".binder";

  private final Problems problems;
  private final ObjectProvider<ResponseEntityResultHandler> springs;

  ReactiveErrorsAdder(Problems problems, ObjectProvider<ResponseEntityResultHandler> springs) {
    this.problems = problems;
    this.springs = springs;
  }

  /** Just ahead of Spring's handler of response entities. */
  @Override
  public int getOrder() {
    return -1;
  }

  @Override
  public boolean supports(HandlerResult result) {
    return ResponseEntityExceptionHandler.class.isAssignableFrom(
            result.getReturnTypeSource().getContainingClass())
        && result.getReturnValue() instanceof Mono
        && springs.getIfUnique() != null
        && springs.getObject().supports(result);
  }

  @Override
  public Mono<Void> handleResult(ServerWebExchange exchange, HandlerResult result) {
    Mono<?> response =
        ((Mono<?>) Objects.requireNonNull(result.getReturnValue()))
            .doOnNext(
                value -> {
                  if (value instanceof ResponseEntity<?> entity
                      && entity.getBody() instanceof ProblemDetail problem
                      && entity.getStatusCode().is4xxClientError()
                      && !Problems.Answer.hasErrors(problem)) {
                    thrown(exchange)
                        .flatMap(thrown -> WebFluxConfiguration.answer(problems, thrown, exchange))
                        .ifPresent(answer -> answer.addTo(problem));
                  }
                });
    return springs
        .getObject()
        .handleResult(
            exchange,
            new HandlerResult(
                result.getHandler(),
                response,
                result.getReturnTypeSource(),
                result.getBindingContext()));
  }

  private static Optional<Throwable> thrown(ServerWebExchange exchange) {
    if (exchange.getAttribute(ReactiveBodyReader.FAILURE) instanceof Throwable failure) {
      return Optional.of(new ServerWebInputException("Failed to read HTTP message", null, failure));
    }
    if (!(exchange.getAttribute(BINDER) instanceof WebDataBinder binder)
        || binder.getTarget() == null
        || !binder.getBindingResult().hasErrors()) {
      return Optional.empty();
    }
    BindingResult errors = binder.getBindingResult();
    MethodParameter[] parameters =
        exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                instanceof HandlerMethod method
            ? method.getMethodParameters()
            : new MethodParameter[0];
    return Arrays.stream(parameters)
        .filter(
            each ->
                RequestBodies.isBody(each)
                    && RequestBodies.content(each).isInstance(binder.getTarget()))
        .findFirst()
        .map(body -> new WebExchangeBindException(body, errors));
  }

  /** Remembers the last binder that had a value to validate. */
  @ControllerAdvice
  static final class BinderKeeper {
    @InitBinder
    void keep(WebDataBinder binder, ServerWebExchange exchange) {
      if (binder.getTarget() != null) {
        exchange.getAttributes().put(BINDER, binder);
      }
    }
  }
}
