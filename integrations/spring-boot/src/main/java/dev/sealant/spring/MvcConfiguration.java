package dev.sealant.spring;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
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
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Problem details and enum parameters on Web MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(WebMvcConfigurer.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Order(
    Ordered.HIGHEST_PRECEDENCE) // A converter that is added later wins, as the application's must.
@Import({MvcFaults.BodyKeeper.class, MvcFaults.ErrorsAdder.class})
final class MvcConfiguration implements WebMvcConfigurer {
  private final Mappers mappers;

  MvcConfiguration(Mappers mappers) {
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
  static SmartInitializingSingleton sealantMvcStart(
      ObjectProvider<RequestMappingHandlerAdapter> adapters,
      ObjectProvider<RequestMappingHandlerMapping> mappings,
      Mappers mappers,
      Problems problems) {
    return () -> {
      if (problems.hasValidator()) {
        adapters.forEach(MvcGroupsResolver::installIn);
      }
      new StartupReport(mappers)
          .of(
              mappings.stream()
                  .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                  .toList());
    };
  }

  @Bean
  static MvcFaults sealantMvcFaults(Problems problems) {
    return new MvcFaults(problems);
  }

  /** The last advice, so that each of the application's comes first. */
  @ControllerAdvice
  @Order(Ordered.LOWEST_PRECEDENCE)
  static final class LastAdvice {

    /** An exception that is thrown again goes on to Spring's own handling. */
    @ExceptionHandler({
      HttpMessageNotReadableException.class,
      TypeMismatchException.class,
      BindException.class,
      HandlerMethodValidationException.class
    })
    ResponseEntity<Object> badInput(Exception thrown, WebRequest request) throws Exception {
      return MvcFaults.answer(request).map(Problems.Answer::response).orElseThrow(() -> thrown);
    }
  }

  /**
   * Takes the place of the advice that Boot adds for this property, which has no errors to list.
   */
  @ControllerAdvice
  @Order(0)
  @ConditionalOnBooleanProperty("spring.mvc.problemdetails.enabled")
  @ConditionalOnMissingBean(ResponseEntityExceptionHandler.class)
  static final class ProblemDetailsAdvice extends ResponseEntityExceptionHandler {

    @Override
    protected @Nullable ResponseEntity<Object> handleExceptionInternal(
        Exception thrown,
        @Nullable Object body,
        HttpHeaders headers,
        HttpStatusCode status,
        WebRequest request) {
      Optional<ResponseEntity<Object>> ours =
          MvcFaults.answer(request).map(Problems.Answer::response);
      return ours.isPresent()
          ? ours.get()
          : super.handleExceptionInternal(thrown, body, headers, status, request);
    }
  }
}
