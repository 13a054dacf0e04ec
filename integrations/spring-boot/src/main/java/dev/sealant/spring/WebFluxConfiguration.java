package dev.sealant.spring;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityResultHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;

/** Problem details and enum parameters on WebFlux. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(WebFluxConfigurer.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@Order(
    Ordered.HIGHEST_PRECEDENCE) // A converter that is added later wins, as the application's must.
@Import(ReactiveErrorsAdder.BinderKeeper.class)
final class WebFluxConfiguration implements WebFluxConfigurer {
  private final Mappers mappers;

  WebFluxConfiguration(Mappers mappers) {
    this.mappers = mappers;
  }

  @Bean
  static Problems sealantProblems(Mappers mappers, ApplicationContext context) {
    return new Problems(mappers, context);
  }

  @Override
  public void addFormatters(FormatterRegistry registry) {
    registry.addConverter(new EnumParameters(mappers));
  }

  @Bean
  static SmartInitializingSingleton sealantWebFluxStart(
      ObjectProvider<RequestMappingHandlerMapping> mappings, Mappers mappers) {
    return () ->
        new StartupReport(mappers)
            .of(
                mappings.stream()
                    .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                    .toList());
  }

  @Bean
  static BeanPostProcessor sealantBodyReaders(ObjectProvider<Problems> problems) {
    Supplier<Problems> lazily = SingletonSupplier.of(problems::getObject);
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
          adapter.setMessageReaders(
              adapter.getMessageReaders().stream()
                  .<HttpMessageReader<?>>map(reader -> ReactiveBodyReader.around(reader, lazily))
                  .toList());
        }
        return bean;
      }
    };
  }

  @Bean
  static ReactiveErrorsAdder sealantErrorsAdder(
      Problems problems, ObjectProvider<ResponseEntityResultHandler> springs) {
    return new ReactiveErrorsAdder(problems, springs);
  }

  static Optional<Problems.Answer> answer(
      Problems problems, Throwable thrown, ServerWebExchange request) {
    return problems.answer(
        thrown,
        new Problems.Request(
            request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE),
            request.getRequest().getHeaders().getFirst(HttpHeaders.CONTENT_TYPE),
            Objects.requireNonNullElseGet(
                request.getLocaleContext().getLocale(), Locale::getDefault),
            request.getAttribute(ReactiveBodyReader.BODY)));
  }

  /** The last advice, so that each of the application's comes first. */
  @ControllerAdvice
  @Order(Ordered.LOWEST_PRECEDENCE)
  static final class LastAdvice {
    private final Problems problems;

    LastAdvice(Problems problems) {
      this.problems = problems;
    }

    /** An exception that is thrown again goes on to Spring's own handling. */
    @ExceptionHandler({ServerWebInputException.class, HandlerMethodValidationException.class})
    ResponseEntity<Object> badInput(Exception thrown, ServerWebExchange request) throws Exception {
      return answer(problems, thrown, request)
          .map(Problems.Answer::response)
          .orElseThrow(() -> thrown);
    }
  }

  /**
   * Takes the place of the advice that Boot adds for this property, which has no errors to list.
   */
  @ControllerAdvice
  @Order(0)
  @ConditionalOnBooleanProperty("spring.webflux.problemdetails.enabled")
  @ConditionalOnMissingBean(ResponseEntityExceptionHandler.class)
  static final class ProblemDetailsAdvice extends ResponseEntityExceptionHandler {
    private final Problems problems;

    ProblemDetailsAdvice(Problems problems) {
      this.problems = problems;
    }

    @Override
    protected Mono<ResponseEntity<Object>> handleExceptionInternal(
        Exception thrown,
        @Nullable Object body,
        @Nullable HttpHeaders headers,
        HttpStatusCode status,
        ServerWebExchange request) {
      Optional<ResponseEntity<Object>> ours =
          answer(problems, thrown, request).map(Problems.Answer::response);
      return ours.isPresent()
          ? Mono.just(ours.get())
          : super.handleExceptionInternal(thrown, body, headers, status, request);
    }
  }
}
