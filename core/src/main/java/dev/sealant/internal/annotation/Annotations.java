package dev.sealant.internal.annotation;

import dev.sealant.Tag;
import dev.sealant.Unknown;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The annotations in one place. Where there are two of a type, the first counts. */
public record Annotations(List<Annotation> all) {
  private static final Set<String> NON_NULL =
      Set.of("NonNull", "Nonnull", "NotNull", "NotEmpty", "NotBlank");

  /** These annotations, each followed by those that it bundles for Jackson. */
  public static Annotations of(Collection<Annotation> annotations) {
    List<Annotation> all = new ArrayList<>();
    for (Annotation annotation : annotations) {
      add(annotation, all);
    }
    return new Annotations(all);
  }

  public static Annotations on(AnnotatedElement element) {
    return of(List.of(element.getAnnotations()));
  }

  private static void add(Annotation annotation, List<Annotation> all) {
    if (all.contains(annotation)) {
      return;
    }
    all.add(annotation);
    if (isBundle(annotation)) {
      inside(annotation).all.forEach(each -> add(each, all));
    }
  }

  /** Whether Jackson takes the annotations on this one as if they stood in its place. */
  public static boolean isBundle(Annotation annotation) {
    String name = annotation.annotationType().getName();
    return !name.startsWith("java.")
        && !name.startsWith("jakarta.")
        && !JacksonAnnotation.isJacksons(annotation)
        && !isOurs(annotation)
        && inside(annotation).jackson().has(JacksonAnnotation.ANNOTATIONS_INSIDE);
  }

  private static Annotations inside(Annotation annotation) {
    return new Annotations(List.of(annotation.annotationType().getDeclaredAnnotations()));
  }

  public static boolean isOurs(Annotation annotation) {
    return annotation.annotationType().getPackageName().equals("dev.sealant");
  }

  public <A extends Annotation> @Nullable A get(Class<A> type) {
    for (Annotation annotation : all) {
      if (type.isInstance(annotation)) {
        return type.cast(annotation);
      }
    }
    return null;
  }

  /** What Jackson's annotations among these say. */
  public JacksonFacts jackson() {
    return new JacksonFacts(all);
  }

  /** Whether one of the annotations for variants and enum constants is here. */
  public boolean namesVariant() {
    return get(Tag.class) != null || get(Unknown.class) != null;
  }

  /** Whether null is allowed, given whether it is when nothing says. */
  public boolean allowsNull(boolean byDefault) {
    boolean nullable = byDefault;
    for (Annotation annotation : all) {
      String name = annotation.annotationType().getSimpleName();
      if (NON_NULL.contains(name) && !ConstraintAnnotations.isConstraint(annotation)) {
        return false;
      }
      nullable |= name.equals("Nullable") || name.equals("Null");
    }
    for (DeclaredConstraint constraint : ConstraintAnnotations.in(all)) {
      if (constraint.forbidsNull()) {
        return false;
      }
      nullable |= constraint.requiresNull();
    }
    return nullable;
  }
}
