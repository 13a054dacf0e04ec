package dev.sealant.schema.internal.format;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gets the mapper that a tool's setting names: {@code Class} or {@code Class#member}. */
public final class MapperSource {
  public static final String JACKSON_2 = "com.fasterxml.jackson.databind.ObjectMapper";
  public static final String JACKSON_3 = "tools.jackson.databind.ObjectMapper";

  private MapperSource() {}

  /** A mapper of Jackson 2 or 3. */
  public record Found(Object mapper, boolean isJackson3) {}

  /**
   * Runs the application's code.
   *
   * @param label what the tool calls the setting, for messages
   * @throws IllegalArgumentException if the setting gives no mapper
   */
  public static Found find(String label, String setting, Function<String, Class<?>> classes) {
    String[] parts = setting.strip().split("#", 2);
    String subject = "The " + label + " " + setting;
    Object found;
    try {
      Class<?> type = classes.apply(parts[0]);
      found = parts.length == 1 ? instance(type) : member(type, parts[1].replace("()", ""), label);
      found = found instanceof Supplier<?> supplier ? supplier.get() : found;
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw new IllegalArgumentException(subject + " threw " + e.getCause(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          subject + " must be static, or in a class with a constructor without parameters.", e);
    }
    if (found == null) {
      throw new IllegalArgumentException(subject + " gave null.");
    }
    for (Class<?> type = found.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().equals(JACKSON_2) || type.getName().equals(JACKSON_3)) {
        return new Found(found, type.getName().equals(JACKSON_3));
      }
    }
    throw new IllegalArgumentException(
        subject + " gave a " + found.getClass().getName() + ", which is no ObjectMapper.");
  }

  private static @Nullable Object member(Class<?> type, String name, String label)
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
    throw new IllegalArgumentException(
        "%s has no field \"%s\", and no such method without parameters, to be the %s."
            .formatted(type.getName(), name, label));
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
