package dev.sealant.internal.reflect;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.Declarations;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The fields and getters that declare one property, in a class and in its supertypes. */
public final class PropertyMembers {
  private static final ClassValue<Map<String, List<Member>>> BY_NAME =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Member>> computeValue(Class<?> type) {
          return index(type);
        }
      };

  private PropertyMembers() {}

  /** Fields first, and a class's own before those that it inherits. */
  public static List<Member> of(Class<?> owner, String javaName) {
    return all(owner).getOrDefault(folded(javaName), List.of());
  }

  /** The members of each property, in the order of the fields. */
  public static Map<String, List<Member>> all(Class<?> owner) {
    return BY_NAME.get(owner);
  }

  /** Gives what a property holds, by its field if it can; null if nothing can be opened. */
  public static @Nullable Getter getter(Class<?> owner, String javaName) {
    for (Member member : of(owner, javaName)) {
      if (((AccessibleObject) member).trySetAccessible()) {
        return Getters.of(member);
      }
    }
    return null;
  }

  /**
   * The same, from a member that can hold a value of this type; null if there is none. A getter
   * that declares rules goes before the field, as they are about what it gives.
   */
  public static @Nullable Getter getter(Class<?> owner, String javaName, Class<?> type) {
    List<Member> members = new ArrayList<>(of(owner, javaName));
    members.sort(
        Comparator.comparing(
            member -> !(member instanceof Method method && isConstrained(method))));
    for (Member member : members) {
      TypeUse held = Types.of(Getters.typeOf(member));
      if (!((AccessibleObject) member).trySetAccessible()) {
        continue;
      }
      Getter getter = Getters.of(member);
      if (areAlike(held.raw(), type)) {
        return getter;
      } else if (Optionals.isOptional(held.raw())
          && areAlike(Optionals.content(held).raw(), type)) {
        return value -> {
          Object optional = getter.get(value);
          return optional == null ? null : Optionals.get(optional);
        };
      }
    }
    return null;
  }

  private static boolean isConstrained(Method getter) {
    return Arrays.stream(getter.getAnnotations()).anyMatch(ConstraintAnnotations::isConstraint);
  }

  /** Whether the rules that are declared on one of two types are also the other's. */
  public static boolean areAlike(Class<?> one, Class<?> other) {
    return one.isAssignableFrom(other) || other.isAssignableFrom(one) || boxed(one) == boxed(other);
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  public static boolean hasField(Class<?> owner, String javaName) {
    return of(owner, javaName).stream().anyMatch(member -> !(member instanceof Method));
  }

  private static Map<String, List<Member>> index(Class<?> type) {
    List<Class<?>> types = new ArrayList<>(List.of(type));
    for (int i = 0; i < types.size(); i++) {
      Declarations.parents(types.get(i)).stream()
          .filter(each -> !types.contains(each))
          .forEach(types::add);
    }
    Map<String, List<Member>> members = new LinkedHashMap<>();
    for (Class<?> each : types) {
      for (java.lang.reflect.Field field : each.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          members.computeIfAbsent(folded(field.getName()), unused -> new ArrayList<>()).add(field);
        }
      }
    }
    for (Class<?> each : types) {
      Method[] methods = each.getDeclaredMethods();
      Arrays.sort(methods, Comparator.comparing(Method::getName));
      for (Method method : methods) {
        String name = isAccessor(method) ? propertyOf(method, members.keySet()) : null;
        if (name != null && asksAbout(method, members.get(name))) {
          name += "()";
        }
        if (name != null) {
          members.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
        }
      }
    }
    return members;
  }

  /** Whether a method is a question about a property, as {@code isEmail()} is beside a string. */
  private static boolean asksAbout(Method method, @Nullable List<Member> property) {
    if (property == null
        || !method.getName().startsWith("is")
        || method.getReturnType() != boolean.class) {
      return false;
    }
    Class<?> type = TypeUse.erasure(Getters.typeOf(property.get(0)).getType());
    return type != boolean.class && type != Boolean.class && type != AtomicBoolean.class;
  }

  private static boolean isAccessor(Method method) {
    return method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && !method.isSynthetic()
        && !Modifier.isStatic(method.getModifiers());
  }

  private static @Nullable String propertyOf(Method getter, Set<String> known) {
    String name = getter.getName();
    if (known.contains(folded(name))
        || (name.length() > 3 && name.startsWith("has") && Character.isUpperCase(name.charAt(3)))) {
      return folded(name);
    }
    int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : name.length();
    // Kotlin adds a hash to the name of an accessor of a value class.
    int hash = name.indexOf('-');
    return prefix < name.length()
        ? folded(name.substring(prefix, hash < 0 ? name.length() : hash))
        : null;
  }

  /** The field {@code isOpen} goes with {@code setOpen}, and {@code url} with {@code getURL}. */
  private static String folded(String name) {
    boolean prefixed =
        name.length() > 2 && name.startsWith("is") && Character.isUpperCase(name.charAt(2));
    String bare = prefixed ? name.substring(2) : name;
    int capitals = 0;
    while (capitals < bare.length() && Character.isUpperCase(bare.charAt(capitals))) {
      capitals++;
    }
    return bare.substring(0, capitals).toLowerCase(Locale.ROOT) + bare.substring(capitals);
  }
}
