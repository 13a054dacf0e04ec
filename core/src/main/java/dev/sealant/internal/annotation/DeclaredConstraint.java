package dev.sealant.internal.annotation;

import dev.sealant.internal.message.DeclaredMessage;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One constraint that applies to a value: written on it, or a part of a composed one.
 *
 * @param overrides the attributes that a composed constraint sets on this part of it
 * @param parent the composed constraint that this is a part of
 */
public record DeclaredConstraint(
    Annotation annotation, Map<String, Object> overrides, @Nullable DeclaredConstraint parent) {
  private static final Set<String> FORBID_NULL = Set.of("NotNull", "NotEmpty", "NotBlank");

  public String name() {
    return annotation.annotationType().getSimpleName();
  }

  /** Whether it is one of those that the specification defines. */
  public boolean isBuiltIn() {
    return ConstraintAnnotations.isConstraint(annotation);
  }

  public boolean forbidsNull() {
    return isBuiltIn() && FORBID_NULL.contains(name());
  }

  public boolean requiresNull() {
    return isBuiltIn() && name().equals("Null");
  }

  /** An attribute's value; null if there is no such attribute. */
  public @Nullable Object get(String attribute) {
    Object value = overrides.get(attribute);
    return value != null ? value : new Attributes(annotation).get(attribute);
  }

  public String text(String attribute) {
    return String.valueOf(get(attribute));
  }

  /** The outermost composed constraint that reports its parts as one violation; else this. */
  public DeclaredConstraint reportedAs() {
    DeclaredConstraint reported = this;
    for (DeclaredConstraint outer = parent; outer != null; outer = outer.parent) {
      reported = ConstraintAnnotations.reportsAsOne(outer.annotation) ? outer : reported;
    }
    return reported;
  }

  /** Its attributes that a message can show: strings, numbers, booleans and lists of them. */
  public Map<String, Object> arguments() {
    Map<String, Object> arguments = new java.util.TreeMap<>();
    for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
      String name = attribute.getName();
      Object value = Modifier.isAbstract(attribute.getModifiers()) ? get(name) : null;
      if (value != null && !Set.of("message", "groups", "payload").contains(name)) {
        arguments.put(name, plain(value));
      }
    }
    return arguments;
  }

  private static Object plain(Object value) {
    if (!value.getClass().isArray()) {
      return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < java.lang.reflect.Array.getLength(value); i++) {
      items.add(plain(java.lang.reflect.Array.get(value, i)));
    }
    return List.copyOf(items);
  }

  /** Its {@code message}; null if the annotation has no such attribute. */
  public @Nullable DeclaredMessage message() {
    if (!(get("message") instanceof String template)) {
      return null;
    }
    Map<String, String> attributes = new HashMap<>();
    arguments().forEach((name, value) -> attributes.put(name, value.toString()));
    return new DeclaredMessage(template, attributes, isBuiltIn() && !setsMessage());
  }

  /** Whether the model gives a {@code message} other than the annotation's default. */
  public boolean setsMessage() {
    try {
      return !Objects.equals(
          get("message"), annotation.annotationType().getMethod("message").getDefaultValue());
    } catch (NoSuchMethodException e) {
      return false;
    }
  }
}
