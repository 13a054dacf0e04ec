package dev.sealant.internal.reflect;

import dev.sealant.internal.annotation.Attributes;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An annotation from Kotlin's metadata, with its defaults. Kotlin's own instance has only the
 * attributes that the source spells out, and throws for the others.
 */
final class CompleteAnnotation implements InvocationHandler {
  private final Annotation partial;
  private final Map<String, Object> values = new TreeMap<>();

  private CompleteAnnotation(Annotation partial) {
    this.partial = partial;
    for (Method attribute : partial.annotationType().getDeclaredMethods()) {
      Object value;
      try {
        value = new Attributes(partial).get(attribute.getName());
      } catch (LinkageError e) {
        value = attribute.getDefaultValue();
      }
      if (value != null) {
        values.put(attribute.getName(), completed(value));
      }
    }
  }

  static Annotation of(Annotation partial) {
    Class<? extends Annotation> type = partial.annotationType();
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new CompleteAnnotation(partial)));
  }

  private static Object completed(Object value) {
    if (value instanceof Annotation[] nested) {
      Annotation[] copy = nested.clone();
      Arrays.setAll(copy, i -> of(nested[i]));
      return copy;
    }
    return value instanceof Annotation nested ? of(nested) : value;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
    if (arguments != null) {
      return isEqualTo(arguments[0]);
    }
    return switch (method.getName()) {
      case "annotationType" -> partial.annotationType();
      case "toString" -> partial.toString();
      case "hashCode" -> hash();
      default -> values.get(method.getName());
    };
  }

  private boolean isEqualTo(@Nullable Object other) {
    return other instanceof Annotation that
        && that.annotationType() == partial.annotationType()
        && values.keySet().stream()
            .allMatch(name -> Objects.deepEquals(values.get(name), new Attributes(that).get(name)));
  }

  /** As {@link Annotation#hashCode} defines it. An array of one hashes to 31 plus its element. */
  private int hash() {
    int hash = 0;
    for (Map.Entry<String, Object> each : values.entrySet()) {
      int own = Arrays.deepHashCode(new Object[] {each.getValue()}) - 31;
      hash += (127 * each.getKey().hashCode()) ^ own;
    }
    return hash;
  }
}
