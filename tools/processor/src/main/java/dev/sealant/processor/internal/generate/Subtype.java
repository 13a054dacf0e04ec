package dev.sealant.processor.internal.generate;

import dev.sealant.Naming;
import dev.sealant.internal.naming.TagNames;
import dev.sealant.processor.internal.declare.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * A variant or a group, as generated code speaks of it.
 *
 * @param name its name in {@code isX} and {@code asX}, distinct within its union
 * @param method the name of its constructor and of its handler
 * @param type its type in terms of the union's type variables
 * @param union the union's type in terms of its own type variables
 */
record Subtype(TypeElement element, String name, String method, String type, String union) {
  private static final Set<String> RESERVED =
      Set.of(
          "match",
          "matcher",
          "visit",
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "yield");

  /** All that a union permits, each after its own subtypes. A concrete union is its own last. */
  static List<Subtype> allOf(TypeElement union, Types types) {
    Set<TypeElement> family = Hierarchy.family(union);
    if (Hierarchy.isAbstract(union)) {
      family.remove(union);
    }
    Map<TypeElement, String> names = names(family);
    Set<String> taken = new HashSet<>(RESERVED);
    names.values().forEach(name -> taken.addAll(List.of("is" + name, "as" + name)));
    List<Subtype> all = new ArrayList<>();
    names.forEach(
        (element, name) -> {
          String method = TagNames.of(name, Naming.CAMEL_CASE);
          while (!SourceVersion.isName(method) || !taken.add(method)) {
            method = SourceVersion.isIdentifier(method) ? method + "_" : "_" + method;
          }
          DeclaredType seen = Objects.requireNonNull(viewAs(union, element.asType(), types));
          all.add(
              new Subtype(
                  element,
                  name,
                  method,
                  solved(element, union, seen),
                  TypeText.AS_DECLARED.of(seen)));
        });
    return all;
  }

  /** Whether it has values that none of its permitted subtypes has, and so needs a handler. */
  boolean isCase() {
    return !Hierarchy.isUnion(element);
  }

  /** Simple names; where two are the same, behind the name of what encloses each. */
  private static Map<TypeElement, String> names(Set<TypeElement> family) {
    Map<TypeElement, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (TypeElement type : family) {
      boolean shared =
          family.stream()
              .anyMatch(
                  other ->
                      !other.equals(type) && other.getSimpleName().equals(type.getSimpleName()));
      String name =
          (shared ? capitalised(Objects.requireNonNull(type.getEnclosingElement())) : "")
              + capitalised(type);
      while (!taken.add(name)) {
        name += "_";
      }
      names.put(type, name);
    }
    return names;
  }

  private static String capitalised(Element element) {
    String name = element.getSimpleName().toString();
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static @Nullable DeclaredType viewAs(TypeElement union, TypeMirror type, Types types) {
    if (union.equals(Hierarchy.elementOf(type))) {
      return (DeclaredType) type;
    }
    return types.directSupertypes(type).stream()
        .map(parent -> viewAs(union, parent, types))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** A type variable is the union's where the variant hands it straight on, and else a wildcard. */
  private static String solved(TypeElement variant, TypeElement union, DeclaredType seen) {
    Map<Element, TypeParameterElement> handedOn = new HashMap<>();
    for (int i = 0; i < seen.getTypeArguments().size(); i++) {
      if (seen.getTypeArguments().get(i) instanceof TypeVariable variable) {
        handedOn.putIfAbsent(variable.asElement(), union.getTypeParameters().get(i));
      }
    }
    Map<Element, String> names = new HashMap<>();
    for (TypeParameterElement own : variant.getTypeParameters()) {
      TypeParameterElement theirs = handedOn.get(own);
      names.put(own, theirs == null ? "?" : theirs.getSimpleName().toString());
    }
    TypeText text = new TypeText(names);
    List<String> arguments = new ArrayList<>();
    for (TypeParameterElement own : variant.getTypeParameters()) {
      TypeParameterElement theirs = handedOn.get(own);
      boolean withinBounds =
          theirs != null && TypeText.AS_DECLARED.bounds(theirs).containsAll(text.bounds(own));
      arguments.add(withinBounds ? text.variable(own) : "?");
    }
    return variant.getQualifiedName() + TypeText.angled(arguments);
  }
}
