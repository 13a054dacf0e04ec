package dev.sealant.jackson;

import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.util.List;
import java.util.Set;

/** Tells the (de)serializers that a mapper has by itself from those that it was given. */
final class Stock {
  private static final List<String> PACKAGES =
      List.of(
          "com.fasterxml.jackson.databind.",
          "com.fasterxml.jackson.datatype.jdk8.",
          "com.fasterxml.jackson.datatype.jsr310.",
          "com.fasterxml.jackson.module.blackbird.",
          "com.fasterxml.jackson.module.afterburner.");

  /** Jackson's classes that only ever run the model's own code. */
  private static final Set<String> CARRIERS =
      Set.of(
          "FactoryBasedEnumDeserializer",
          "BuilderBasedDeserializer",
          "StdDelegatingDeserializer",
          "StdDelegatingSerializer");

  private Stock() {}

  static boolean is(Object handler, Class<?> type) {
    Class<?> own = handler.getClass();
    if (handler instanceof ToStringSerializer) {
      // It is the stock way with a URI or a period, and a popular choice for a long.
      return type.getName().startsWith("java.")
          && !Number.class.isAssignableFrom(type)
          && type != Boolean.class;
    } else if (handler instanceof SealantSerializer || handler instanceof WriteHook.KeySerializer) {
      return true;
    }
    for (String name : PACKAGES) {
      if (own.getName().startsWith(name)) {
        return !CARRIERS.contains(own.getSimpleName());
      }
    }
    return false;
  }
}
