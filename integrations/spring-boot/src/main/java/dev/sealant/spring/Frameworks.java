package dev.sealant.spring;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** The code that an application runs on. Its sealed types, enums and endpoints are left alone. */
final class Frameworks {
  static final List<String> PACKAGES =
      List.of(
          "org.springframework",
          "org.springdoc",
          "io.swagger",
          "io.micrometer",
          "reactor",
          "jakarta");

  private Frameworks() {}

  /** Whether a request's handler is a framework's own, as the actuator's endpoints are. */
  static boolean provide(@Nullable Object handler) {
    return handler instanceof HandlerMethod method
        && Stream.of(
                "org.springframework.boot.",
                "org.springframework.cloud.",
                "org.springframework.data.",
                "org.springdoc.")
            .anyMatch(method.getBeanType().getName()::startsWith);
  }
}
