package dev.sealant.spring;

import com.fasterxml.jackson.annotation.JsonView;
import dev.sealant.internal.adapter.Validation;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.RequestBody;

/** What a handler's signature says about its request and response bodies. */
final class RequestBodies {
  /** Types that only carry a body, by simple name, since some come with one web stack only. */
  private static final Set<String> CARRIERS =
      Set.of(
          "HttpEntity",
          "RequestEntity",
          "ResponseEntity",
          "Mono",
          "Flux",
          "Callable",
          "DeferredResult",
          "CompletableFuture",
          "CompletionStage",
          "Optional");

  private RequestBodies() {}

  /** A body's text, kept so that it can be read again if it has a fault. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and a copy would be waste.
  record Sent(MethodParameter parameter, Type type, byte[] bytes, @Nullable MediaType contentType) {
    String text() {
      return new String(
          bytes,
          contentType == null
              ? StandardCharsets.UTF_8
              : Objects.requireNonNullElse(contentType.getCharset(), StandardCharsets.UTF_8));
    }
  }

  static boolean isJson(@Nullable Object contentType) {
    return contentType != null && contentType.toString().contains("json");
  }

  static boolean isBody(MethodParameter parameter) {
    return parameter.hasParameterAnnotation(RequestBody.class)
        || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
  }

  /** The type of the JSON, without a wrapper such as {@code Mono} or {@code ResponseEntity}. */
  static ResolvableType content(MethodParameter parameter) {
    ResolvableType type = ResolvableType.forMethodParameter(parameter);
    while (CARRIERS.contains(type.toClass().getSimpleName()) && type.getGenerics().length == 1) {
      type = type.getGeneric(0);
    }
    return resolved(type);
  }

  /** The same with the variables of a generic controller filled in. */
  private static ResolvableType resolved(ResolvableType type) {
    if (type.isArray()) {
      return ResolvableType.forClass(type.toClass());
    }
    ResolvableType[] arguments =
        Arrays.stream(type.getGenerics())
            .map(
                each ->
                    type.hasUnresolvableGenerics()
                        ? ResolvableType.forClass(each.toClass())
                        : resolved(each))
            .toArray(ResolvableType[]::new);
    return arguments.length == 0
        ? ResolvableType.forClass(type.toClass())
        : ResolvableType.forClassWithGenerics(type.toClass(), arguments);
  }

  static @Nullable Class<?> view(MethodParameter parameter) {
    JsonView view = parameter.getParameterAnnotation(JsonView.class);
    return view == null || view.value().length == 0 ? null : view.value()[0];
  }

  /** The groups in which Spring validates a parameter: none for the default one. */
  static Optional<List<Class<?>>> groups(MethodParameter parameter) {
    List<Annotation> annotations = new ArrayList<>(List.of(parameter.getParameterAnnotations()));
    if (parameter.getParameter().getAnnotatedType()
        instanceof AnnotatedParameterizedType container) {
      for (AnnotatedType item : container.getAnnotatedActualTypeArguments()) {
        annotations.addAll(List.of(item.getAnnotations()));
      }
    }
    return annotations.stream()
        .map(ValidationAnnotationUtils::determineValidationHints)
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            hints ->
                Arrays.stream(hints)
                    .filter(Class.class::isInstance)
                    .<Class<?>>map(hint -> (Class<?>) hint)
                    .toList());
  }

  /**
   * Whether a parameter is validated without the default group, whose constraints then don't hold.
   */
  static boolean leavesOutDefaultGroup(MethodParameter parameter) {
    return groups(parameter).filter(groups -> !Validation.includesDefault(groups)).isPresent();
  }

  /** Whether a converter or decoder of Spring's is one for Jackson, whose names vary by version. */
  static boolean isJacksons(@Nullable Class<?> type) {
    return type != null
        && (type.getSimpleName().contains("Jackson") || isJacksons(type.getSuperclass()));
  }
}
