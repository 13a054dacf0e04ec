package dev.sealant.maven.internal.application;

import dev.sealant.maven.internal.bridge.BuildProblem;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gets the object that a {@code <mapper>} setting names: {@code Class} or {@code Class#member}. */
final class MapperSource {
  private MapperSource() {}

  static Object mapper(String setting) {
    String[] parts = setting.strip().split("#", 2);
    String subject = "The <mapper> " + setting;
    Object found;
    try {
      Class<?> type = TypeNames.load(parts[0]);
      found = parts.length == 1 ? instance(type) : member(type, parts[1].replace("()", ""));
      found = found instanceof Supplier<?> supplier ? supplier.get() : found;
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw new BuildProblem(subject + " threw " + e.getCause(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new BuildProblem(
          subject + " must be static, or in a class with a constructor without parameters.", e);
    }
    if (found == null) {
      throw new BuildProblem(subject + " gave null.");
    }
    return found;
  }

  private static @Nullable Object member(Class<?> type, String name)
      throws ReflectiveOperationException {
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getName().equals(name) && method.getParameterCount() == 0) {
          method.setAccessible(true);
          return method.invoke(receiver(method, type));
        }
      }
      for (Field field : owner.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field.get(receiver(field, type));
        }
      }
    }
    throw new BuildProblem(
        "%s has no field \"%s\", and no such method without parameters, to be the <mapper>."
            .formatted(type.getName(), name));
  }

  private static @Nullable Object receiver(Member member, Class<?> type)
      throws ReflectiveOperationException {
    return Modifier.isStatic(member.getModifiers()) ? null : instance(type);
  }

  private static Object instance(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }
}
