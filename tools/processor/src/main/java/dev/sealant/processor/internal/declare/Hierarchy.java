package dev.sealant.processor.internal.declare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Questions about the types above and below a declared type. */
public final class Hierarchy {
  private Hierarchy() {}

  /** The class or interface of a type, or null if it has none or doesn't resolve. */
  public static @Nullable TypeElement elementOf(@Nullable TypeMirror type) {
    return type != null && type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  /** Whether a type is sealed by its author, as an enum with constant bodies is not. */
  public static boolean isSealed(TypeElement type) {
    return type.getModifiers().contains(Modifier.SEALED) && type.getKind() != ElementKind.ENUM;
  }

  /** Whether every value of a type is of one of its permitted subtypes. */
  public static boolean isUnion(TypeElement type) {
    return isSealed(type) && isAbstract(type);
  }

  public static boolean isAbstract(TypeElement type) {
    return type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT);
  }

  public static List<TypeElement> permitted(TypeElement type) {
    return isSealed(type) ? elements(type.getPermittedSubclasses()) : List.of();
  }

  /** A type and all that it permits at any depth, each after its own subtypes. */
  public static Set<TypeElement> family(TypeElement type) {
    Set<TypeElement> all = new LinkedHashSet<>();
    collect(type, new HashSet<>(), all);
    return all;
  }

  private static void collect(TypeElement type, Set<TypeElement> seen, Set<TypeElement> all) {
    if (seen.add(type)) {
      permitted(type).forEach(subtype -> collect(subtype, seen, all));
      all.add(type);
    }
  }

  /** The direct supertypes. */
  public static List<TypeElement> parents(TypeElement type) {
    List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
    parents.add(type.getSuperclass());
    return elements(parents);
  }

  public static boolean isVariant(TypeElement type) {
    return parents(type).stream().anyMatch(Hierarchy::isSealed);
  }

  public static List<VariableElement> constants(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
        .toList();
  }

  private static List<TypeElement> elements(List<? extends TypeMirror> types) {
    return types.stream().map(Hierarchy::elementOf).filter(Objects::nonNull).toList();
  }
}
