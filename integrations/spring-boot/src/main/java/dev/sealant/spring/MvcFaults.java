package dev.sealant.spring;

import dev.sealant.Panic;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Finds the faults of a Web MVC request before any handler sees its exception. It answers nothing
 * itself.
 */
final class MvcFaults implements HandlerExceptionResolver, Ordered {
  private static final String BODY = MvcFaults.class.getName() + ".body";
  private static final String ANSWER = MvcFaults.class.getName() + ".answer";

  private final Problems problems;

  MvcFaults(Problems problems) {
    this.problems = problems;
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    request.removeAttribute(ANSWER);
    problems
        .answer(
            thrown,
            new Problems.Request(
                handler,
                request.getContentType(),
                RequestContextUtils.getLocale(request),
                (RequestBodies.Sent) request.getAttribute(BODY)))
        .ifPresent(
            answer -> {
              request.setAttribute(ANSWER, answer);
              // For a handler that calls Sealant.problem.
              thrown.addSuppressed(new Panic("the request", answer.issues()));
            });
    return null;
  }

  /** The answer to the exception that is being handled. */
  static Optional<Problems.Answer> answer(@Nullable RequestAttributes request) {
    return Optional.ofNullable(request)
        .map(
            attributes ->
                (Problems.Answer) attributes.getAttribute(ANSWER, RequestAttributes.SCOPE_REQUEST));
  }

  /** Keeps a JSON body, after the application's own advice has had its turn, and scans it. */
  @ControllerAdvice
  @Order(Ordered.LOWEST_PRECEDENCE)
  static final class BodyKeeper extends RequestBodyAdviceAdapter {
    /** A larger body is streamed, and gets only the issues of its first reading. */
    private static final int MOST_BYTES = 1 << 20;

    private static final List<MediaType> ALL_JSON =
        List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

    private final Problems problems;

    private final ApplicationContext context;

    BodyKeeper(Problems problems, ApplicationContext context) {
      this.context = context;
      this.problems = problems;
    }

    @Override
    public boolean supports(
        MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
      return RequestBodies.isJacksons(converter)
          && RequestBodies.isBody(parameter)
          && problems.rereadsBodies();
    }

    @Override
    public HttpInputMessage beforeBodyRead(
        HttpInputMessage message,
        MethodParameter parameter,
        Type type,
        Class<? extends HttpMessageConverter<?>> converter)
        throws IOException {
      RequestAttributes request = RequestContextHolder.getRequestAttributes();
      MediaType contentType = message.getHeaders().getContentType();
      // Another advice's message may carry a view, which a copy would lose.
      if (request == null
          || !RequestBodies.isJson(contentType)
          || RequestBodies.isJacksons(message.getClass())) {
        return message;
      }
      InputStream rest = message.getBody();
      byte[] start = rest.readNBytes(MOST_BYTES);
      if (start.length < MOST_BYTES) {
        request.setAttribute(
            BODY,
            new RequestBodies.Sent(
                parameter, RequestBodies.content(parameter).getType(), start, contentType),
            RequestAttributes.SCOPE_REQUEST);
        Optional<Object> value =
            problems
                .scannedBodies
                .validator(
                    parameter,
                    ResolvableType.forType(type),
                    contentType,
                    converter,
                    () -> instancesOf(converter))
                .flatMap(validator -> validator.tryParse(start));
        if (value.isPresent()) {
          return new Scanned(message.getHeaders(), value.get());
        }
      }
      return new Replayed(
          message.getHeaders(),
          new SequenceInputStream(new ByteArrayInputStream(start), StreamUtils.nonClosing(rest)));
    }

    /** None if the application has advice of its own, which must see the real body and value. */
    private List<?> instancesOf(Class<?> converter) {
      if (BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, RequestBodyAdvice.class)
              .length
          > 1) {
        return List.of();
      }
      // Boot puts its converter ahead of Spring's default one of the same class.
      List<HttpMessageConverter<?>> firsts =
          context.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
              .flatMap(
                  adapter ->
                      adapter.getMessageConverters().stream()
                          .filter(converter::isInstance)
                          .limit(1))
              .toList();
      return firsts.stream().allMatch(each -> each.getSupportedMediaTypes().containsAll(ALL_JSON))
          ? firsts
          : List.of();
    }

    @Override
    public Object afterBodyRead(
        Object body,
        HttpInputMessage message,
        MethodParameter parameter,
        Type type,
        Class<? extends HttpMessageConverter<?>> converter) {
      return message instanceof Scanned scanned ? scanned.value : body;
    }
  }

  /** A body that has been read already. The converter gets {@code null} to read in its place. */
  private record Scanned(HttpHeaders headers, Object value) implements HttpInputMessage {
    @Override
    public HttpHeaders getHeaders() {
      return headers;
    }

    @Override
    public InputStream getBody() {
      return new ByteArrayInputStream("null".getBytes(StandardCharsets.UTF_8));
    }
  }

  private record Replayed(HttpHeaders headers, InputStream body) implements HttpInputMessage {
    @Override
    public HttpHeaders getHeaders() {
      return headers;
    }

    @Override
    public InputStream getBody() {
      return body;
    }
  }

  /** Adds {@code errors} to the problems of an advice that extends Spring's own. */
  @ControllerAdvice
  static final class ErrorsAdder implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(
        MethodParameter handler, Class<? extends HttpMessageConverter<?>> converter) {
      return ResponseEntityExceptionHandler.class.isAssignableFrom(handler.getContainingClass());
    }

    @Override
    public @Nullable Object beforeBodyWrite(
        @Nullable Object body,
        MethodParameter handler,
        MediaType type,
        Class<? extends HttpMessageConverter<?>> converter,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      if (body instanceof ProblemDetail problem) {
        answer(RequestContextHolder.getRequestAttributes())
            .ifPresent(answer -> answer.addTo(problem));
      }
      return body;
    }
  }
}
