package dev.sealant.internal.extension;

import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.util.Map;

/** The scalars and constraints that an application has registered, by their Java types. */
public record Extensions(
    Map<Class<?>, ScalarDefinition> scalars,
    Map<Class<? extends Annotation>, ConstraintDefinition> constraints)
    implements Serializable {
  public static final Extensions NONE = new Extensions(Map.of(), Map.of());

  public boolean isScalar(Class<?> type) {
    return scalars.containsKey(type);
  }

  public boolean isConstraint(Annotation annotation) {
    return constraints.containsKey(annotation.annotationType());
  }
}
