package dev.sealant.conformance.generate;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A type where it is used, with its type arguments (or its element type) and its annotations. */
record DeclaredType(Class<?> raw, List<DeclaredType> arguments, List<Annotation> annotations) {
  static DeclaredType of(Type type) {
    return type instanceof ParameterizedType generic
        ? new DeclaredType(
            (Class<?>) generic.getRawType(),
            Arrays.stream(generic.getActualTypeArguments()).map(DeclaredType::of).toList(),
            List.of())
        : new DeclaredType((Class<?>) type, List.of(), List.of());
  }

  /** The type of one of this type's members. */
  DeclaredType member(AnnotatedType use) {
    List<Annotation> written = List.of(use.getAnnotations());
    if (use.getType() instanceof TypeVariable<?> variable) {
      return argument(List.of(raw.getTypeParameters()).indexOf(variable));
    } else if (use instanceof AnnotatedArrayType array) {
      DeclaredType element = member(array.getAnnotatedGenericComponentType());
      return new DeclaredType(element.raw.arrayType(), List.of(element), written);
    } else if (use instanceof AnnotatedParameterizedType generic) {
      return new DeclaredType(
          (Class<?>) ((ParameterizedType) use.getType()).getRawType(),
          Arrays.stream(generic.getAnnotatedActualTypeArguments()).map(this::member).toList(),
          written);
    }
    return new DeclaredType((Class<?>) use.getType(), List.of(), written);
  }

  /** A direct subtype that has the same type parameters as this type, or none. */
  DeclaredType subtype(Class<?> type) {
    return new DeclaredType(type, arguments, List.of());
  }

  DeclaredType argument(int index) {
    return arguments.get(index);
  }

  boolean isNullable() {
    return has(Nullable.class);
  }

  boolean has(Class<? extends Annotation> type) {
    return annotations.stream().anyMatch(type::isInstance);
  }

  boolean hasAnywhere(Predicate<Annotation> test) {
    return annotations.stream().anyMatch(test)
        || arguments.stream().anyMatch(each -> each.hasAnywhere(test));
  }
}
