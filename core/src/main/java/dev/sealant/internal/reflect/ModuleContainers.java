package dev.sealant.internal.reflect;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.JacksonAnnotation;
import dev.sealant.internal.annotation.Nullness;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Containers that the mapper's modules bring: Guava's collections, or {@code JsonNullable}. */
public final class ModuleContainers {
  /** Libraries whose modules keep to the usual JSON: an array, an object, or the content alone. */
  private static final List<String> LIBRARIES =
      List.of(
          "com.google.common.",
          "org.eclipse.collections.",
          "org.pcollections.",
          "kotlinx.collections.");

  private ModuleContainers() {}

  public static boolean isLibrarys(Class<?> type) {
    return LIBRARIES.stream().anyMatch(type.getName()::startsWith);
  }

  /**
   * The JDK's collection or map that a type is like, with its annotations; null if there is none.
   */
  public static @Nullable TypeUse likeJdks(TypeUse type) {
    Class<?> raw = type.raw();
    TypeUse like = null;
    if (Map.class.isAssignableFrom(raw)) {
      like = Types.asSuper(type, Map.class);
    } else if (Collection.class.isAssignableFrom(raw)) {
      like = Types.asSuper(type, Collection.class);
    } else if (method(raw, "asMap") != null && type.arguments().size() == 2) {
      TypeUse values = TypeUse.of(Collection.class, List.of(type.argument(1)));
      return TypeUse.of(
          Map.class, List.of(type.argument(0), Types.marked(values, List.of(Nullness.NON_NULL))));
    }
    if (like != null && raw.getName().startsWith("com.google.common.collect.Immutable")) {
      int last = like.arguments().size() - 1;
      like = like.withArgument(last, Types.marked(like.argument(last), List.of(Nullness.NON_NULL)));
    }
    return like == null ? null : like.withAnnotations(type.annotations());
  }

  /** A container as the JDK's that {@link #likeJdks} names. */
  public static Object asJdks(Object container) {
    Method asMap =
        container instanceof Map || container instanceof Collection
            ? null
            : method(container.getClass(), "asMap");
    return asMap == null ? container : Objects.requireNonNull(Getters.of(asMap).get(container));
  }

  /** What a reference holds. The annotations on the reference are about that, but for nullness. */
  public static TypeUse content(TypeUse reference) {
    int last = reference.raw().getTypeParameters().length - 1;
    TypeUse content = last < 0 ? TypeUse.of(Object.class) : reference.argument(last);
    List<Annotation> passed = new ArrayList<>(reference.annotations());
    passed.removeIf(
        each ->
            JacksonAnnotation.isJacksons(each)
                || each.annotationType().getSimpleName().matches("Non[Nn]ull"));
    return Types.marked(content, passed);
  }

  /** Whether {@link #held} can look inside references of this class. */
  public static boolean canOpen(Class<?> reference) {
    return method(reference, "get") != null;
  }

  /** What a reference holds, which may be null; {@link Getter#NOTHING} if it holds nothing. */
  public static @Nullable Object held(Object reference) {
    for (String test : List.of("isPresent", "isDefined")) {
      Method present = method(reference.getClass(), test);
      if (present != null && Boolean.FALSE.equals(Getters.of(present).get(reference))) {
        return Getter.NOTHING;
      }
    }
    return Getters.of(Objects.requireNonNull(method(reference.getClass(), "get"))).get(reference);
  }

  /** A public method with no parameters, as a public type declares it. */
  private static @Nullable Method method(@Nullable Class<?> type, String name) {
    if (type == null) {
      return null;
    }
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name)
          && method.getParameterCount() == 0
          && method.trySetAccessible()) {
        return method;
      }
    }
    return method(type.getSuperclass(), name);
  }
}
