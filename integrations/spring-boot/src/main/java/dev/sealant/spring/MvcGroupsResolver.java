package dev.sealant.spring;

import dev.sealant.internal.adapter.ConstraintSwitch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Reads a body with no constraint of the default group, where it is validated in other groups. */
final class MvcGroupsResolver implements HandlerMethodArgumentResolver {
  private final HandlerMethodArgumentResolverComposite others =
      new HandlerMethodArgumentResolverComposite();

  private MvcGroupsResolver() {}

  static void installIn(RequestMappingHandlerAdapter adapter) {
    List<HandlerMethodArgumentResolver> resolvers =
        new ArrayList<>(Objects.requireNonNull(adapter.getArgumentResolvers()));
    MvcGroupsResolver first = new MvcGroupsResolver();
    first.others.addResolvers(resolvers);
    resolvers.add(0, first);
    adapter.setArgumentResolvers(resolvers);
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return parameter.hasParameterAnnotation(RequestBody.class)
        && RequestBodies.leavesOutDefaultGroup(parameter);
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    return ConstraintSwitch.whileOff(
        () -> others.resolveArgument(parameter, model, request, binders));
  }
}
