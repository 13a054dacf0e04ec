package dev.sealant.spring;

import dev.sealant.Panic;
import java.lang.System.Logger.Level;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/** Says at start-up what is wrong with the types that controllers name. */
final class StartupReport {
  private static final System.Logger LOG = System.getLogger("dev.sealant");

  private final Mappers mappers;
  private final Set<String> seen = new LinkedHashSet<>();

  StartupReport(Mappers mappers) {
    this.mappers = mappers;
  }

  void of(List<HandlerMethod> handlers) {
    for (HandlerMethod handler :
        handlers.stream().sorted(Comparator.comparing(HandlerMethod::toString)).toList()) {
      if (!Frameworks.provide(handler)) {
        for (MethodParameter parameter : handler.getMethodParameters()) {
          if (RequestBodies.isBody(parameter)
              || RequestBodies.content(parameter).toClass().isEnum()) {
            check(parameter, handler);
          }
        }
        check(handler.getReturnType(), handler);
      }
    }
  }

  private void check(MethodParameter place, HandlerMethod handler) {
    ResolvableType type = RequestBodies.content(place);
    if (!seen.add(type.toString())) {
      return;
    }
    try {
      mappers.ownerOf(type.getType()).ifPresent(mapper -> mapper.validator(type.getType()).shape());
    } catch (Panic faulty) {
      LOG.log(Level.ERROR, "Requests to " + handler + " will fail. " + faulty.getMessage());
    }
  }
}
