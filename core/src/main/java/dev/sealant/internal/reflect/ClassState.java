package dev.sealant.internal.reflect;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.annotation.Declarations;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Tells beans, whose properties are set one by one, from classes that a constructor takes whole.
 */
public final class ClassState {
  private ClassState() {}

  /** Both directions ask this, so that neither has to know what the mapper does in the other. */
  public static boolean isBean(Class<?> type) {
    if (type.isRecord()) {
      return false;
    } else if (isSpecial(type)) {
      return true;
    }
    for (Class<?> each = type;
        each != null && !Declarations.isJdks(each);
        each = each.getSuperclass()) {
      for (java.lang.reflect.Field field : state(each)) {
        if (!Modifier.isFinal(field.getModifiers()) && isSettable(field, type)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a class is not one that Jackson binds by its properties alone. */
  public static boolean isSpecial(Class<?> type) {
    return !type.isRecord()
        && (Modifier.isAbstract(type.getModifiers())
            || Declarations.isJdks(type)
            || type.isArray()
            || Iterable.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type)
            || Throwable.class.isAssignableFrom(type));
  }

  private static boolean isSettable(java.lang.reflect.Field field, Class<?> type) {
    return Modifier.isPublic(field.getModifiers())
        || Arrays.stream(type.getDeclaredConstructors())
            .anyMatch(constructor -> constructor.getParameterCount() == 0)
        || Arrays.stream(type.getMethods())
            .anyMatch(
                method -> method.getParameterCount() == 1 && method.getName().startsWith("set"));
  }

  /** Whether a new instance is seen to have a value for a property. */
  public static boolean startsSet(Class<?> type, Getter property) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      return constructor.trySetAccessible() && property.get(constructor.newInstance()) != null;
    } catch (ReflectiveOperationException | Getter.Failed e) {
      return false;
    }
  }

  /** Whether a class has nothing to say but what it is. */
  public static boolean isUnit(Class<?> type) {
    for (Class<?> each = type;
        each != null && !Declarations.isJdks(each);
        each = each.getSuperclass()) {
      if (!state(each).isEmpty()) {
        return false;
      }
    }
    return !type.isEnum();
  }

  public static List<java.lang.reflect.Field> state(Class<?> type) {
    List<java.lang.reflect.Field> fields = new ArrayList<>();
    for (java.lang.reflect.Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())
          && !Modifier.isTransient(field.getModifiers())
          && !field.isSynthetic()) {
        fields.add(field);
      }
    }
    return fields;
  }
}
