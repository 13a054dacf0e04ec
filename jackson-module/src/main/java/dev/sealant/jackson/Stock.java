package dev.sealant.jackson;

import dev.sealant.internal.adapter.StockHandlers;

/** Knows Jackson's own (de)serializers. */
final class Stock {
  private static final StockHandlers HANDLERS =
      new StockHandlers(
          "com.fasterxml.jackson.databind.",
          "com.fasterxml.jackson.datatype.jdk8.",
          "com.fasterxml.jackson.datatype.jsr310.",
          "com.fasterxml.jackson.module.kotlin.",
          "com.fasterxml.jackson.module.blackbird.",
          "com.fasterxml.jackson.module.afterburner.");

  private Stock() {}

  static boolean is(Object handler, Class<?> type) {
    return handler instanceof SealantSerializer
        || handler instanceof WriteHook.KeySerializer
        || HANDLERS.isStock(handler, type);
  }
}
