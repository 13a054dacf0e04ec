package dev.sealant.internal.adapter;

import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A Jakarta validator, and how to ask it. Core does not depend on Jakarta's types, so only an
 * adapter looks inside.
 *
 * @param validator a {@code jakarta.validation.Validator}
 * @param groups none for the default group
 */
public record Validation(Object validator, List<Class<?>> groups) implements Serializable {
  private static final String DEFAULT_GROUP = "jakarta.validation.groups.Default";

  /**
   * Whether checking these groups includes the default one, whose constraints the reader checks.
   */
  public static boolean includesDefault(List<Class<?>> groups) {
    return groups.isEmpty()
        || groups.stream().anyMatch(group -> reachesDefault(group, new HashSet<>()));
  }

  /** A group includes those that it extends, and those in its {@code @GroupSequence}. */
  private static boolean reachesDefault(Class<?> group, Set<Class<?>> seen) {
    if (!seen.add(group)) {
      return false;
    }
    List<Class<?>> included = new ArrayList<>(List.of(group.getInterfaces()));
    for (Annotation annotation : group.getAnnotations()) {
      if (annotation.annotationType().getName().equals("jakarta.validation.GroupSequence")) {
        included.addAll(List.of(sequence(annotation)));
      }
    }
    return group.getName().equals(DEFAULT_GROUP)
        || included.stream().anyMatch(each -> reachesDefault(each, seen));
  }

  private static Class<?>[] sequence(Annotation annotation) {
    try {
      return (Class<?>[]) annotation.annotationType().getMethod("value").invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("@GroupSequence has no value.", e);
    }
  }

  /** Whether a class implements Jakarta's {@code Validator}. */
  static boolean isValidator(Class<?> type) {
    return type.getName().equals("jakarta.validation.Validator")
        || Arrays.stream(type.getInterfaces()).anyMatch(Validation::isValidator)
        || (type.getSuperclass() != null && isValidator(type.getSuperclass()));
  }
}
