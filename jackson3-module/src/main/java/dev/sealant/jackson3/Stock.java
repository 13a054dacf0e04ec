package dev.sealant.jackson3;

import java.util.List;
import java.util.Set;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Tells the (de)serializers that a mapper has by itself from those that it was given. */
final class Stock {
  private static final List<String> PACKAGES =
      List.of(
          "tools.jackson.databind.",
          "tools.jackson.module.blackbird.",
          "tools.jackson.module.afterburner.");

  /** Jackson's classes that only ever run the model's own code. */
  private static final Set<String> CARRIERS =
      Set.of(
          "FactoryBasedEnumDeserializer",
          "BuilderBasedDeserializer",
          "StdConvertingDeserializer",
          "StdConvertingSerializer",
          "StdDelegatingSerializer");

  private Stock() {}

  static boolean isCarrier(Object handler) {
    return CARRIERS.contains(handler.getClass().getSimpleName());
  }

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
        return !isCarrier(handler);
      }
    }
    return false;
  }
}
