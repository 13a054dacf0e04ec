package dev.sealant.internal.match;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The regions of Java types and values. */
final class Regions {
  private Regions() {}

  static Region ofType(Class<?> type) {
    return Region.of(type, nameOf(type), supertypes(type), parts(type));
  }

  static Region ofValue(Object value) {
    return Region.of(idOf(value), MatchMessages.literal(value), supertypes(typeOf(value)), null);
  }

  /** Tells a value's region from that of a type, should the value be a class. */
  private static Object idOf(Object value) {
    return List.of(value);
  }

  /** A constant's enum, or any other value's class. */
  static Class<?> typeOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  static String nameOf(Class<?> type) {
    return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }

  /** The type and all that it is assignable to, nearest first. */
  static Set<Class<?>> supertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      Class<?> next = pending.remove();
      if (all.add(next)) {
        if (next.getSuperclass() != null) {
          pending.add(next.getSuperclass());
        }
        pending.addAll(List.of(next.getInterfaces()));
      }
    }
    if (type.isArray() && !type.componentType().isPrimitive()) {
      supertypes(type.componentType()).forEach(element -> all.add(element.arrayType()));
    }
    all.add(Object.class);
    return all;
  }

  private static @Nullable List<Region> parts(Class<?> type) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants()).map(Regions::ofValue).toList();
    } else if (type == Boolean.class) {
      return List.of(ofValue(true), ofValue(false));
    } else if (type.isSealed() && Modifier.isAbstract(type.getModifiers())) {
      return Arrays.stream(type.getPermittedSubclasses()).map(Regions::ofType).toList();
    }
    return null;
  }
}
