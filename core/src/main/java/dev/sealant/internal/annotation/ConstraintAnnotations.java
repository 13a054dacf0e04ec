package dev.sealant.internal.annotation;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;

/** Recognises Jakarta Validation's built-in constraints by name. */
public final class ConstraintAnnotations {
  private ConstraintAnnotations() {}

  public static boolean isConstraint(Annotation annotation) {
    String name = annotation.annotationType().getPackageName();
    return name.equals("jakarta.validation.constraints")
        || name.equals("javax.validation.constraints");
  }

  public static boolean inDefaultGroup(Annotation annotation) {
    List<Object> groups =
        isConstraint(annotation) ? new Attributes(annotation).list("groups") : List.of();
    return groups.isEmpty()
        || groups.stream()
            .anyMatch(group -> ((Class<?>) group).getName().endsWith(".validation.groups.Default"));
  }

  /** Whether a validator would check this: a built-in constraint, or any other. */
  public static boolean isForValidator(Annotation annotation) {
    return isConstraint(annotation)
        || Arrays.stream(annotation.annotationType().getAnnotations())
            .anyMatch(meta -> meta.annotationType().getName().endsWith(".validation.Constraint"));
  }
}
