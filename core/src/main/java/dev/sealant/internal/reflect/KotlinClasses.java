package dev.sealant.internal.reflect;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.TypeUse;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin declares and Java's reflection does not show: nullness, default values, objects and
 * value classes. Kotlin's reflection, which Jackson's Kotlin module brings, is loaded only for a
 * class that was written in Kotlin.
 */
public final class KotlinClasses {
  /**
   * A value class, which is its content in JSON.
   *
   * @param max for an unsigned number, its greatest value
   */
  public record ValueClass(
      TypeUse content, Function<Object, Object> box, Getter unbox, @Nullable BigDecimal max) {}

  private static final ClassValue<Boolean> KOTLINS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return hasMetadata(type) && hasReflection();
        }
      };

  private KotlinClasses() {}

  private static boolean hasMetadata(Class<?> type) {
    for (Annotation each : type.getDeclaredAnnotations()) {
      if (each.annotationType().getName().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasReflection() {
    try {
      Class.forName(
          "kotlin.reflect.jvm.ReflectJvmMapping", false, KotlinClasses.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  public static boolean isKotlins(Class<?> type) {
    return KOTLINS.get(type);
  }

  /** Whether a class is Kotlin's, and Kotlin's reflection is not there to say what it declares. */
  public static boolean lacksReflection(Class<?> type) {
    return !isKotlins(type) && hasMetadata(type);
  }

  /** The name of a creator's parameter. Kotlin keeps it also where the JVM has none. */
  public static String parameterName(Executable creator, int index) {
    String name =
        isKotlins(creator.getDeclaringClass())
            ? KotlinReflection.parameterName(creator, index)
            : null;
    return name != null ? name : Description.javaName(creator, index);
  }

  /** A supertype that names {@code Nothing}, which the JVM sees as raw; null for any other. */
  static @Nullable TypeUse supertypeWithNothing(TypeUse template, Class<?> target) {
    return isKotlins(template.raw())
        ? KotlinReflection.supertypeWithNothing(template, target)
        : null;
  }

  /** What to add to a message about a type that is not sealed. */
  public static String sealingHint(Class<?> type) {
    return isKotlins(type)
        ? " The JVM sees that a Kotlin type is sealed only with jvmTarget 17 or later."
        : "";
  }

  /** The instance of an {@code object}; null for any other class. */
  public static @Nullable Object singleton(Class<?> type) {
    return isKotlins(type) ? KotlinReflection.singleton(type) : null;
  }

  public static boolean isValueClass(Class<?> type) {
    return isKotlins(type)
        && Arrays.stream(type.getDeclaredMethods())
            .anyMatch(each -> each.getName().equals("unbox-impl"));
  }

  /** Null if this is none, or one of Kotlin's own that is not a number. */
  public static @Nullable ValueClass valueClass(TypeUse type) {
    return isValueClass(type.raw()) ? KotlinReflection.valueClass(type) : null;
  }

  /**
   * A parameter's type with Kotlin's nullness, and with value classes in place of their content.
   */
  static TypeUse refine(TypeUse type, Executable creator, int index) {
    return isKotlins(creator.getDeclaringClass())
        ? KotlinReflection.refine(type, creator, index)
        : type;
  }

  static TypeUse refine(TypeUse type, Class<?> owner, String property) {
    return isKotlins(owner) ? KotlinReflection.refine(type, owner, property) : type;
  }

  public static boolean hasDefault(Executable creator, int index) {
    return isKotlins(creator.getDeclaringClass()) && KotlinReflection.hasDefault(creator, index);
  }

  /**
   * A call of a creator, which takes its default for each argument that is {@link Assembly#UNSET}.
   */
  public static Assembly call(Executable creator, List<Assembly> arguments) {
    Function<Object[], Object> call =
        isKotlins(creator.getDeclaringClass()) ? KotlinReflection.caller(creator) : null;
    return call == null
        ? new Assembly.Call(creator, arguments)
        : new Assembly.Apply(call, arguments);
  }

  /** The getter of a property of this type. The JVM's own gives a value class's bare content. */
  public static Getter getter(Member accessor, String property, TypeUse type) {
    Getter boxing =
        isValueClass(type.raw()) && isKotlins(accessor.getDeclaringClass())
            ? KotlinReflection.getter(accessor.getDeclaringClass(), property)
            : null;
    return boxing != null ? boxing : Getters.of(accessor);
  }
}
