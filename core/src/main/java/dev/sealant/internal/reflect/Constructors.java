package dev.sealant.internal.reflect;

import dev.sealant.internal.annotation.Declarations;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the constructor of a variant that is a plain final class. */
public final class Constructors {
  private Constructors() {}

  /** The only constructor of such a class, if it was compiled with its parameters' names. */
  public static @Nullable Constructor<?> named(Class<?> type) {
    if (type.isRecord()
        || type.isEnum()
        || ClassState.isBean(type)
        || type.getDeclaredConstructors().length != 1) {
      return null;
    }
    Constructor<?> only = type.getDeclaredConstructors()[0];
    return only.getParameterCount() > 0 && only.getParameters()[0].isNamePresent() ? only : null;
  }

  /** Whether that constructor takes every field, which can then stand in for a missing getter. */
  public static boolean takesEveryField(Class<?> type) {
    Constructor<?> only = named(type);
    if (only == null) {
      return false;
    }
    Set<String> parameters =
        Arrays.stream(only.getParameters()).map(Parameter::getName).collect(Collectors.toSet());
    for (Class<?> each = type;
        each != null && !Declarations.isJdks(each);
        each = each.getSuperclass()) {
      if (!ClassState.state(each).stream()
          .allMatch(field -> parameters.contains(field.getName()))) {
        return false;
      }
    }
    return true;
  }

  public static Constructor<?> canonical(Class<?> record) {
    RecordComponent[] components = record.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = components[i].getType();
    }
    try {
      return record.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(record + " has no canonical constructor.", e);
    }
  }
}
