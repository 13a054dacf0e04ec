package dev.sealant.spring;

import dev.sealant.Explanation;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.AdaptedMapper;
import dev.sealant.internal.report.ExplanationTable;
import java.lang.System.Logger.Level;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/**
 * Says at start-up what is wrong with the types that controllers name, and at debug level which the
 * module took.
 */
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
    AdaptedMapper mapper = mappers.forHttp().filter(each -> each.settings() != null).orElse(null);
    if (mapper == null) {
      return;
    }
    try {
      if (mapper.takes(type.getType())) {
        Mappers.derivedBothWays(mapper, type.getType());
      }
      if (LOG.isLoggable(Level.DEBUG)) {
        explain(type, mapper);
      }
    } catch (Panic faulty) {
      LOG.log(
          Level.ERROR, handler + " names a type that Sealant cannot bind. " + faulty.getMessage());
    }
  }

  private static void explain(ResolvableType type, AdaptedMapper mapper) {
    Explanation all = mapper.explain(type.getType());
    if (mapper.takes(type.getType())) {
      LOG.log(
          Level.DEBUG, "Sealant takes " + type + ":\n" + all.toString().indent(2).stripTrailing());
    } else if (all.entries().stream().anyMatch(entry -> entry.type().getClassLoader() != null)) {
      Explanation parts =
          new ExplanationTable(
              all.entries().stream()
                  .filter(
                      entry ->
                          entry.binding() != Explanation.Binding.JACKSON
                              && mapper.takes(entry.type()))
                  .toList());
      LOG.log(
          Level.DEBUG,
          "Sealant leaves "
              + type
              + " to Jackson"
              + (parts.entries().isEmpty()
                  ? "."
                  : ", and takes these in it:\n" + parts.toString().indent(2).stripTrailing()));
    }
  }
}
