package dev.sealant.internal.annotation;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads Jakarta Validation's annotations by name, under {@code jakarta} or {@code javax}. */
public final class ConstraintAnnotations {
  /** The commonest annotations, which are not worth reading the annotations of at a first use. */
  private static final List<String> NEVER_CONSTRAINTS =
      List.of("java.", "com.fasterxml.jackson.", "tools.jackson.", "org.jspecify.", "kotlin.");

  private ConstraintAnnotations() {}

  /** Whether it is a built-in constraint, or a list of repeated ones. */
  public static boolean isConstraint(Annotation annotation) {
    String name = annotation.annotationType().getPackageName();
    return name.equals("jakarta.validation.constraints")
        || name.equals("javax.validation.constraints");
  }

  /** Whether a validator would check this: a constraint of any kind, or a list of them. */
  public static boolean isForValidator(Annotation annotation) {
    return !unlisted(List.of(annotation), Set.of()).isEmpty();
  }

  /** As {@link #in(List, Set)}, where the application has registered no constraint. */
  public static List<DeclaredConstraint> in(List<Annotation> annotations) {
    return in(annotations, Set.of());
  }

  /**
   * The constraints of the default group among some annotations, each once and in order. Repeated
   * ones are taken out of their lists, and a composed one is followed by its parts.
   *
   * @param registered annotations that count as constraints, though they may not be Jakarta's
   */
  public static List<DeclaredConstraint> in(
      List<Annotation> annotations, Set<Class<? extends Annotation>> registered) {
    List<DeclaredConstraint> all = new ArrayList<>();
    for (Annotation annotation : new LinkedHashSet<>(unlisted(annotations, registered))) {
      if (inDefaultGroup(annotation)) {
        add(new DeclaredConstraint(annotation, Map.of(), null), registered, all);
      }
    }
    return all;
  }

  /** Whether only a validator can judge all of this constraint. */
  public static boolean needsValidator(DeclaredConstraint constraint) {
    Class<? extends Annotation> type = constraint.annotation().annotationType();
    Attributes definition = meta(type, "Constraint");
    return !constraint.isBuiltIn()
        && definition != null
        && (!definition.list("validatedBy").isEmpty() || parts(type, Set.of()).isEmpty());
  }

  /** Whether it gives a class's default group another meaning. */
  public static boolean isGroupSequence(Annotation annotation) {
    return isJakartas(annotation.annotationType(), "GroupSequence");
  }

  static boolean reportsAsOne(Annotation composed) {
    return meta(composed.annotationType(), "ReportAsSingleViolation") != null;
  }

  /** A part has the groups of its composed constraint, whatever it says itself. */
  private static void add(
      DeclaredConstraint constraint,
      Set<Class<? extends Annotation>> registered,
      List<DeclaredConstraint> all) {
    Class<? extends Annotation> type = constraint.annotation().annotationType();
    for (DeclaredConstraint outer = constraint.parent(); outer != null; outer = outer.parent()) {
      if (outer.annotation().annotationType() == type) {
        return;
      }
    }
    all.add(constraint);
    Map<Class<?>, Integer> counts = new HashMap<>();
    for (Annotation part :
        constraint.isBuiltIn() ? List.<Annotation>of() : parts(type, registered)) {
      int index = counts.merge(part.annotationType(), 1, Integer::sum) - 1;
      add(
          new DeclaredConstraint(part, overrides(constraint, part, index), constraint),
          registered,
          all);
    }
  }

  /** The parts that must all hold. Hibernate Validator can join them by "or" too. */
  private static List<Annotation> parts(
      Class<? extends Annotation> composed, Set<Class<? extends Annotation>> registered) {
    List<Annotation> own = List.of(composed.getDeclaredAnnotations());
    for (Annotation annotation : own) {
      if (annotation.annotationType().getSimpleName().equals("ConstraintComposition")
          && !new Attributes(annotation).text("value").equals("AND")) {
        return List.of();
      }
    }
    return unlisted(own, registered);
  }

  /** What {@code @OverridesAttribute} sets on the part of its type with this index. */
  private static Map<String, Object> overrides(
      DeclaredConstraint composed, Annotation part, int index) {
    Map<String, Object> overrides = new HashMap<>();
    for (Method attribute : composed.annotation().annotationType().getDeclaredMethods()) {
      for (Annotation annotation : attribute.getAnnotations()) {
        boolean several = isJakartas(annotation.annotationType(), "OverridesAttribute$List");
        for (Object each :
            several ? new Attributes(annotation).list("value") : List.<Object>of(annotation)) {
          Attributes override = new Attributes((Annotation) each);
          if (isJakartas(override.annotation().annotationType(), "OverridesAttribute")
              && part.annotationType().equals(override.get("constraint"))
              && List.of("-1", Integer.toString(index))
                  .contains(override.text("constraintIndex"))) {
            String name = override.text("name");
            overrides.put(
                name.isEmpty() ? attribute.getName() : name,
                Objects.requireNonNull(composed.get(attribute.getName())));
          }
        }
      }
    }
    return overrides;
  }

  /** The constraints among some annotations, with repeated ones out of their lists. */
  private static List<Annotation> unlisted(
      List<Annotation> annotations, Set<Class<? extends Annotation>> registered) {
    List<Annotation> constraints = new ArrayList<>();
    for (Annotation annotation : annotations) {
      Class<? extends Annotation> type = annotation.annotationType();
      if (NEVER_CONSTRAINTS.stream().anyMatch(type.getName()::startsWith)) {
        continue;
      }
      if (definesConstraint(type, registered)) {
        constraints.add(annotation);
      } else if (isList(type, registered)) {
        new Attributes(annotation)
            .list("value")
            .forEach(each -> constraints.add((Annotation) each));
      }
    }
    return constraints;
  }

  private static boolean definesConstraint(
      Class<?> type, Set<Class<? extends Annotation>> registered) {
    return registered.contains(type) || meta(type, "Constraint") != null;
  }

  private static boolean isList(Class<?> type, Set<Class<? extends Annotation>> registered) {
    for (Method attribute : type.getDeclaredMethods()) {
      Class<?> element = attribute.getReturnType().getComponentType();
      if (attribute.getName().equals("value") && element != null && element.isAnnotation()) {
        return definesConstraint(element, registered);
      }
    }
    return false;
  }

  private static boolean inDefaultGroup(Annotation annotation) {
    List<Object> groups = new Attributes(annotation).list("groups");
    return groups.isEmpty()
        || groups.stream()
            .anyMatch(
                group -> group instanceof Class<?> type && isJakartas(type, "groups.Default"));
  }

  private static @Nullable Attributes meta(Class<?> type, String name) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (isJakartas(annotation.annotationType(), name)) {
        return new Attributes(annotation);
      }
    }
    return null;
  }

  private static boolean isJakartas(Class<?> type, String name) {
    String full = type.getName();
    return full.endsWith(name)
        && (full.equals("jakarta.validation." + name) || full.equals("javax.validation." + name));
  }
}
