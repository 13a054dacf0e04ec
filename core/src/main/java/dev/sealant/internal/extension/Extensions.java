package dev.sealant.internal.extension;

import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scalars and constraints that an application has registered, by their Java types. */
public record Extensions(
    Map<Class<?>, ScalarDefinition> scalars,
    Map<Class<? extends Annotation>, ConstraintDefinition> constraints)
    implements Serializable {
  public static final Extensions NONE = new Extensions(Map.of(), Map.of());

  public boolean isScalar(Class<?> type) {
    return scalars.containsKey(type);
  }

  /** The scalar that values of a class are written as: its own, or else a supertype's. */
  public @Nullable ScalarDefinition writtenAs(Class<?> type) {
    ScalarDefinition nearest = null;
    for (ScalarDefinition each : scalars.values()) {
      if (each.type().isAssignableFrom(type)
          && (nearest == null || nearest.type().isAssignableFrom(each.type()))) {
        nearest = each;
      }
    }
    return nearest;
  }

  /** The scalar that a class is read or written as; null if there is none. */
  public @Nullable ScalarDefinition scalarOf(Class<?> type, boolean reads) {
    return reads ? scalars.get(type) : writtenAs(type);
  }

  public boolean isConstraint(Annotation annotation) {
    return constraints.containsKey(annotation.annotationType());
  }
}
