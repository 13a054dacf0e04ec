package dev.sealant.internal.derive;

import dev.sealant.Tag;
import dev.sealant.Unknown;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The annotations in one place. Where there are two of a type, the first counts. */
record Marks(List<Annotation> all) {
  private static final Set<String> NON_NULL =
      Set.of("NonNull", "Nonnull", "NotNull", "NotEmpty", "NotBlank");

  /** These annotations, each followed by those that it bundles for Jackson. */
  static Marks of(Collection<Annotation> annotations) {
    List<Annotation> all = new ArrayList<>();
    for (Annotation annotation : annotations) {
      add(annotation, all);
    }
    return new Marks(all);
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
  static boolean isBundle(Annotation annotation) {
    String name = annotation.annotationType().getName();
    return !name.startsWith("java.")
        && !name.startsWith("jakarta.")
        && !isJacksons(annotation)
        && !isOurs(annotation)
        && inside(annotation).jackson("JacksonAnnotationsInside") != null;
  }

  private static Marks inside(Annotation annotation) {
    return new Marks(List.of(annotation.annotationType().getDeclaredAnnotations()));
  }

  static boolean isJacksons(Annotation annotation) {
    String name = annotation.annotationType().getName();
    return name.startsWith("com.fasterxml.jackson.") || name.startsWith("tools.jackson.");
  }

  static boolean isOurs(Annotation annotation) {
    return annotation.annotationType().getPackageName().equals("dev.sealant");
  }

  <A extends Annotation> @Nullable A get(Class<A> type) {
    for (Annotation annotation : all) {
      if (type.isInstance(annotation)) {
        return type.cast(annotation);
      }
    }
    return null;
  }

  @Nullable Mark jackson(String simpleName) {
    for (Annotation annotation : all) {
      if (annotation.annotationType().getSimpleName().equals(simpleName)
          && isJacksons(annotation)) {
        return new Mark(annotation);
      }
    }
    return null;
  }

  /** Whether one of these Jackson annotations is here, and not switched off by its own flag. */
  boolean hasJackson(String... simpleNames) {
    for (String simpleName : simpleNames) {
      Mark mark = jackson(simpleName);
      if (mark != null
          && !Boolean.FALSE.equals(mark.get("enabled"))
          && !Boolean.FALSE.equals(mark.get("value"))) {
        return true;
      }
    }
    return false;
  }

  /** An attribute of a Jackson annotation; empty if either is absent. */
  String jacksonText(String simpleName, String attribute) {
    Mark mark = jackson(simpleName);
    return mark == null ? "" : mark.text(attribute);
  }

  /** Whether Jackson is told to use a class of the model's own, in this direction. */
  boolean namesOwnBinding(boolean reads, Class<?> self) {
    Mark mark = jackson(reads ? "JsonDeserialize" : "JsonSerialize");
    if (mark != null) {
      for (String attribute :
          List.of(
              "using",
              "converter",
              "builder",
              "as",
              "contentUsing",
              "contentConverter",
              "contentAs",
              "keyUsing",
              "keyAs",
              "nullsUsing")) {
        Class<?> type = mark.type(attribute);
        // A key (de)serializer on a class is for the maps that it is a key of.
        if (type != null && type != self && !(attribute.equals("keyUsing") && self != void.class)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one of the annotations for variants and enum constants is here. */
  boolean namesVariant() {
    return get(Tag.class) != null || get(Unknown.class) != null;
  }

  /** Whether Jackson is told to add type information in some way. */
  boolean hasTypeInfo() {
    return jackson("JsonTypeInfo") != null && !jacksonText("JsonTypeInfo", "use").equals("NONE");
  }

  /** Whether null is allowed, given whether it is when nothing says. */
  boolean allowsNull(boolean byDefault) {
    boolean nullable = byDefault;
    for (Annotation annotation : all) {
      String name = annotation.annotationType().getSimpleName();
      if (NON_NULL.contains(name) && Constraints.inDefaultGroup(annotation)) {
        return false;
      }
      nullable |= name.equals("Nullable") || name.equals("Null");
    }
    return nullable;
  }
}
