package dev.sealant.jackson3;

import dev.sealant.internal.adapter.StockHandlers;

/** Knows Jackson 3's own (de)serializers. */
final class Stock {
  private static final StockHandlers HANDLERS =
      new StockHandlers(
          "tools.jackson.databind.",
          "tools.jackson.module.blackbird.",
          "tools.jackson.module.afterburner.");

  private Stock() {}

  static boolean is(Object handler, Class<?> type) {
    return handler instanceof SealantSerializer
        || handler instanceof WriteHook.KeySerializer
        || HANDLERS.isStock(handler, type);
  }
}
