package dev.sealant.internal.annotation;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An annotation of a library that core doesn't depend on, read by its attributes' names. */
public record Attributes(Annotation annotation) {
  /** The attribute's value; null if this version of the annotation doesn't have it. */
  public @Nullable Object get(String attribute) {
    try {
      Method method = annotation.annotationType().getMethod(attribute);
      // The handler answers also for an application's annotation that is not public.
      return annotation instanceof Proxy
          ? Proxy.getInvocationHandler(annotation).invoke(annotation, method, null)
          : method.invoke(annotation);
    } catch (NoSuchMethodException e) {
      return null;
    } catch (Throwable e) {
      throw new LinkageError("Cannot read " + annotation, e);
    }
  }

  /** A string, a number's digits or an enum constant's name; empty if there is none. */
  public String text(String attribute) {
    Object value = get(attribute);
    return value instanceof Enum<?> constant
        ? constant.name()
        : value == null ? "" : value.toString();
  }

  public boolean flag(String attribute) {
    return Boolean.TRUE.equals(get(attribute));
  }

  public List<Object> list(String attribute) {
    return get(attribute) instanceof Object[] items ? List.of(items) : List.of();
  }

  public List<String> texts(String attribute) {
    List<String> texts = new ArrayList<>();
    for (Object item : list(attribute)) {
      texts.add(item instanceof Enum<?> constant ? constant.name() : item.toString());
    }
    return texts;
  }

  /** A class, unless it is one of those that stand for "none". */
  public @Nullable Class<?> type(String attribute) {
    return get(attribute) instanceof Class<?> type
            && type != Void.class
            && !type.isAnnotation()
            && !type.getName().endsWith("$None")
        ? type
        : null;
  }
}
