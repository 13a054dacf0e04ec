package dev.sealant.internal.reflect;

import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Member;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Solves type variables, keeping the annotations on type arguments. */
public final class Types {
  private Types() {}

  /** A type that stands outside any generic class. */
  public static TypeUse of(AnnotatedType type) {
    return of(type, Map.of());
  }

  /** The type of a member of the owner or of one of its supertypes. */
  public static TypeUse ofMember(AnnotatedType type, Member member, TypeUse owner) {
    TypeUse declaring = asSuper(owner, member.getDeclaringClass());
    return of(type, declaring == null ? Map.of() : bindings(declaring));
  }

  public static TypeUse of(AnnotatedType type, Map<TypeVariable<?>, TypeUse> bindings) {
    TypeUse bare;
    if (type instanceof AnnotatedArrayType array) {
      TypeUse element = of(array.getAnnotatedGenericComponentType(), bindings);
      // The erased array type is what a constructor takes and a caller casts to.
      bare = TypeUse.of(element.raw().arrayType(), List.of(element));
    } else if (type instanceof AnnotatedWildcardType wildcard) {
      bare = of(wildcard.getAnnotatedUpperBounds()[0], bindings);
    } else if (type instanceof AnnotatedParameterizedType parameterized) {
      Class<?> raw = TypeUse.erasure(type.getType());
      List<TypeUse> arguments = new ArrayList<>();
      for (AnnotatedType argument : parameterized.getAnnotatedActualTypeArguments()) {
        arguments.add(bounded(of(argument, bindings), raw.getTypeParameters()[arguments.size()]));
      }
      bare = TypeUse.of(raw, arguments);
    } else {
      TypeUse bound =
          type.getType() instanceof TypeVariable<?> variable ? bindings.get(variable) : null;
      bare = bound != null ? bound : TypeUse.of(TypeUse.erasure(type.getType()));
    }
    return marked(bare, List.of(type.getAnnotations()));
  }

  /** The type with these annotations before its own. */
  public static TypeUse marked(TypeUse type, List<Annotation> annotations) {
    if (annotations.isEmpty()) {
      return type;
    }
    List<Annotation> all = new ArrayList<>(annotations);
    all.addAll(type.annotations());
    return type.withAnnotations(Annotations.of(all).all());
  }

  /** The type with no annotations, on its arguments either. */
  public static TypeUse unmarked(TypeUse type) {
    return new TypeUse(
        type.raw(),
        type.arguments().stream().map(Types::unmarked).toList(),
        List.of(),
        type.variable());
  }

  private static TypeUse bounded(TypeUse argument, TypeVariable<?> variable) {
    Class<?> bound = TypeUse.erasure(variable);
    return argument.raw() == Object.class && bound != Object.class && argument.variable() == null
        ? TypeUse.of(bound, List.of())
        : argument;
  }

  public static Map<TypeVariable<?>, TypeUse> bindings(TypeUse type) {
    Map<TypeVariable<?>, TypeUse> bindings = new HashMap<>();
    TypeVariable<?>[] variables = type.raw().getTypeParameters();
    for (int i = 0; i < variables.length; i++) {
      bindings.put(variables[i], type.argument(i));
    }
    return bindings;
  }

  /** A generic class over its own variables. */
  public static TypeUse template(Class<?> raw) {
    List<TypeUse> variables = new ArrayList<>();
    for (TypeVariable<?> variable : raw.getTypeParameters()) {
      variables.add(
          new TypeUse(TypeUse.erasure(variable), List.of(), List.of(), variable.getName()));
    }
    return TypeUse.of(raw, variables);
  }

  /** A type as one of its supertypes; null if it has no such supertype. */
  public static @Nullable TypeUse asSuper(TypeUse type, Class<?> target) {
    if (type.raw() == target) {
      return type;
    }
    List<AnnotatedType> parents = new ArrayList<>(List.of(type.raw().getAnnotatedInterfaces()));
    if (type.raw().getSuperclass() != null) {
      parents.add(type.raw().getAnnotatedSuperclass());
    }
    for (AnnotatedType parent : parents) {
      if (target.isAssignableFrom(TypeUse.erasure(parent.getType()))) {
        return asSuper(of(parent, bindings(type)), target);
      }
    }
    return null;
  }

  /** A subtype with its variables solved from its supertype's; null if it can be no such value. */
  public static @Nullable TypeUse specialize(TypeUse parent, Class<?> subtype) {
    if (parent.raw() == subtype) {
      return parent;
    } else if (parent.arguments().isEmpty()) {
      return TypeUse.of(subtype);
    }
    Map<String, TypeUse> solved = new HashMap<>();
    TypeUse template = template(subtype);
    TypeUse pattern = KotlinClasses.supertypeWithNothing(template, parent.raw());
    pattern = pattern != null ? pattern : asSuper(template, parent.raw());
    if (!unify(Objects.requireNonNull(pattern), parent, solved)) {
      return null;
    }
    TypeUse result = TypeUse.of(subtype);
    TypeVariable<?>[] variables = subtype.getTypeParameters();
    for (int i = 0; i < variables.length; i++) {
      TypeUse argument = solved.get(variables[i].getName());
      result = argument == null ? result : result.withArgument(i, bounded(argument, variables[i]));
    }
    return result;
  }

  private static boolean unify(TypeUse pattern, TypeUse actual, Map<String, TypeUse> solved) {
    if (pattern.variable() != null) {
      solved.putIfAbsent(pattern.variable(), actual);
      return actual.raw().isAssignableFrom(pattern.raw())
          || pattern.raw().isAssignableFrom(actual.raw());
    } else if (pattern.raw() != actual.raw()) {
      return actual.raw().isAssignableFrom(pattern.raw());
    }
    for (int i = 0; i < Math.min(pattern.arguments().size(), actual.arguments().size()); i++) {
      if (!unify(pattern.arguments().get(i), actual.arguments().get(i), solved)) {
        return false;
      }
    }
    return true;
  }

  /** Whether arguments nest so deeply that the type must be growing with each use of itself. */
  public static boolean isEndless(TypeUse type) {
    return size(type) > 64;
  }

  private static int size(TypeUse type) {
    int size = 1;
    for (TypeUse argument : type.arguments()) {
      size += size(argument);
    }
    return size;
  }
}
