package dev.sealant.internal.adapter;

import java.util.List;
import java.util.Set;

/** Tells the (de)serializers that a mapper has by itself from those that it was given. */
public final class StockHandlers {
  /** Jackson's classes that only ever run the model's own code. */
  private static final Set<String> CARRIERS =
      Set.of(
          "FactoryBasedEnumDeserializer",
          "StdConvertingDeserializer",
          "StdConvertingSerializer",
          "StdDelegatingDeserializer",
          "StdDelegatingSerializer");

  private final List<String> packages;

  /** Takes the prefixes of the classes that one major version of Jackson brings. */
  public StockHandlers(String... packages) {
    this.packages = List.of(packages);
  }

  /** Whether this is Jackson's own way with a type. */
  public boolean isStock(Object handler, Class<?> type) {
    Class<?> own = handler.getClass();
    for (String prefix : packages) {
      if (own.getName().startsWith(prefix)) {
        return own.getSimpleName().equals("ToStringSerializer")
            ? isTextByNature(type)
            : !isCarrier(handler);
      }
    }
    return false;
  }

  /** Whether this hands a value to the model's own code, whatever it delegates to afterwards. */
  public static boolean isCarrier(Object handler) {
    return CARRIERS.contains(handler.getClass().getSimpleName());
  }

  /** {@code toString} is the stock way with a URI or a period, and a popular choice for a long. */
  private static boolean isTextByNature(Class<?> type) {
    return type.getName().startsWith("java.")
        && !Number.class.isAssignableFrom(type)
        && type != Boolean.class;
  }
}
