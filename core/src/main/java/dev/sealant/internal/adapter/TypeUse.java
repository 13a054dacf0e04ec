package dev.sealant.internal.adapter;

import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with its variables solved, and the annotations on it and on its arguments.
 *
 * @param arguments one for each type variable; for an array, the type of its elements
 * @param variable in a generic template, the type variable that this is
 */
public record TypeUse(
    Class<?> raw,
    List<TypeUse> arguments,
    List<Annotation> annotations,
    @Nullable String variable) {
  public static TypeUse of(Class<?> raw, List<TypeUse> arguments) {
    return new TypeUse(raw, arguments, List.of(), null);
  }

  /** A class, with each of its type variables at its bound. */
  public static TypeUse of(Class<?> raw) {
    if (raw.isArray()) {
      return of(raw, List.of(of(raw.getComponentType())));
    }
    List<TypeUse> arguments = new ArrayList<>();
    for (TypeVariable<?> variable : raw.getTypeParameters()) {
      // The bound's own arguments are left open: they may name this variable again.
      arguments.add(of(erasure(variable), List.of()));
    }
    return of(raw, arguments);
  }

  public static Class<?> erasure(java.lang.reflect.Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return (Class<?>) parameterized.getRawType();
    } else if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    if (type instanceof java.lang.reflect.GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    }
    return type instanceof Class<?> raw ? raw : Object.class;
  }

  /** An argument, or its bound where the type is raw. */
  public TypeUse argument(int index) {
    return (index < arguments.size() ? arguments : of(raw).arguments).get(index);
  }

  public TypeUse withAnnotations(List<Annotation> others) {
    return new TypeUse(raw, arguments, others, variable);
  }

  public TypeUse withArgument(int index, TypeUse argument) {
    List<TypeUse> others = new ArrayList<>(arguments.isEmpty() ? of(raw).arguments : arguments);
    others.set(index, argument);
    return new TypeUse(raw, others, annotations, variable);
  }

  /** The simple name with its arguments, such as {@code Result<Job,String>}. */
  public String name() {
    return spelt(false, new StringBuilder()).toString();
  }

  /** The qualified name with its arguments, and the annotations on those. */
  public String id() {
    return spelt(true, new StringBuilder()).toString();
  }

  private StringBuilder spelt(boolean qualified, StringBuilder text) {
    if (variable != null) {
      return text.append(variable);
    }
    boolean array = raw.isArray();
    if (!array) {
      text.append(qualified ? raw.getName() : raw.getSimpleName());
    }
    for (int i = 0; i < arguments.size(); i++) {
      text.append(array ? "" : i == 0 ? "<" : ",");
      for (Annotation annotation :
          qualified ? arguments.get(i).annotations : List.<Annotation>of()) {
        text.append(annotation).append(' ');
      }
      arguments.get(i).spelt(qualified, text);
    }
    return text.append(array ? "[]" : arguments.isEmpty() ? "" : ">");
  }

  /** The class, and those in its arguments at any depth. */
  public List<Class<?>> classes() {
    List<Class<?>> classes = new ArrayList<>(List.of(raw));
    arguments.forEach(argument -> classes.addAll(argument.classes()));
    return classes;
  }
}
