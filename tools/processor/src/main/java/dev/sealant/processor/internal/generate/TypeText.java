package dev.sealant.processor.internal.generate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Spells types as source code, with qualified names.
 *
 * @param variables what to write for a type variable, where that is not its own name
 */
record TypeText(Map<Element, String> variables) {
  static final TypeText AS_DECLARED = new TypeText(Map.of());

  String of(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> declared((DeclaredType) type);
      case ARRAY -> array((ArrayType) type);
      case WILDCARD -> wildcard((WildcardType) type);
      case TYPEVAR -> nullness(type) + variable(((TypeVariable) type).asElement());
      default ->
          type.getKind().isPrimitive()
              ? type.getKind().name().toLowerCase(Locale.ROOT)
              : type.toString();
    };
  }

  String variable(Element parameter) {
    return variables.getOrDefault(parameter, parameter.getSimpleName().toString());
  }

  /** Type parameters as they are declared, each with its bounds. */
  List<String> declarations(List<? extends TypeParameterElement> parameters) {
    return parameters.stream()
        .map(
            each ->
                variable(each)
                    + (bounds(each).isEmpty()
                        ? ""
                        : " extends " + String.join(" & ", bounds(each))))
        .toList();
  }

  List<String> bounds(TypeParameterElement parameter) {
    return parameter.getBounds().stream()
        .map(this::of)
        .filter(bound -> !bound.equals("java.lang.Object"))
        .toList();
  }

  /** These in angle brackets, or nothing if there are none. */
  static String angled(List<String> items) {
    return items.isEmpty() ? "" : "<" + String.join(", ", items) + ">";
  }

  private String declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    String name = element.getQualifiedName().toString();
    String qualifier =
        type.getEnclosingType().getKind() == TypeKind.DECLARED
            ? of(type.getEnclosingType()) + "."
            : name.substring(0, name.lastIndexOf('.') + 1);
    return qualifier
        + nullness(type)
        + element.getSimpleName()
        + angled(type.getTypeArguments().stream().map(this::of).toList());
  }

  private String array(ArrayType type) {
    StringBuilder dimensions = new StringBuilder();
    TypeMirror element = type;
    for (;
        element.getKind() == TypeKind.ARRAY;
        element = ((ArrayType) element).getComponentType()) {
      dimensions.append(nullness(element).isEmpty() ? "" : " " + nullness(element)).append("[]");
    }
    return of(element) + dimensions;
  }

  private String wildcard(WildcardType type) {
    if (type.getExtendsBound() != null) {
      return "? extends " + of(type.getExtendsBound());
    }
    return type.getSuperBound() == null ? "?" : "? super " + of(type.getSuperBound());
  }

  /** Of a type's annotations only this one is carried over: callers' nullness checks need it. */
  private static String nullness(TypeMirror type) {
    return type.getAnnotationMirrors().stream()
        .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
        .filter(annotation -> annotation.getSimpleName().contentEquals("Nullable"))
        .map(annotation -> "@" + annotation.getQualifiedName() + " ")
        .collect(Collectors.joining());
  }
}
