package dev.sealant.processor.internal.declare;

import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the annotations whose classes the processor cannot load, or whose values are classes. */
public final class Annotations {
  private static final List<String> MAPPER_PACKAGES =
      List.of("com.fasterxml.jackson.", "tools.jackson.");

  private Annotations() {}

  /** Whether the checks are turned off for a declaration, or for one that encloses it. */
  public static boolean suppressed(@Nullable Element element) {
    for (Element each = element; each != null; each = each.getEnclosingElement()) {
      SuppressWarnings suppressed = each.getAnnotation(SuppressWarnings.class);
      if (suppressed != null && List.of(suppressed.value()).contains("sealant")) {
        return true;
      }
    }
    return false;
  }

  /** The simple names of Jackson's annotations on a declaration. */
  static Set<String> ofMapper(Element element) {
    return names(element)
        .filter(name -> MAPPER_PACKAGES.stream().anyMatch(name::startsWith))
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .collect(Collectors.toSet());
  }

  static boolean hasAnyOfSealant(Element element) {
    return element.getAnnotation(Tagged.class) != null
        || element.getAnnotation(Tag.class) != null
        || element.getAnnotation(Unknown.class) != null;
  }

  /** The class that a union names for a missing tag, or null. */
  static @Nullable TypeElement whenMissing(TypeElement union) {
    for (AnnotationMirror mirror : union.getAnnotationMirrors()) {
      if (nameOf(mirror).equals(Tagged.class.getName())) {
        for (var entry : mirror.getElementValues().entrySet()) {
          if (entry.getKey().getSimpleName().contentEquals("whenMissing")
              && entry.getValue().getValue() instanceof TypeMirror type) {
            return Hierarchy.elementOf(type);
          }
        }
      }
    }
    return null;
  }

  private static Stream<String> names(Element element) {
    return element.getAnnotationMirrors().stream().map(Annotations::nameOf);
  }

  private static String nameOf(AnnotationMirror mirror) {
    return ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
  }
}
