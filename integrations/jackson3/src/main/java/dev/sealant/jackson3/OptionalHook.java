package dev.sealant.jackson3;

import dev.sealant.internal.adapter.Settings;
import tools.jackson.databind.JacksonModule.SetupContext;

/** Jackson 3 reads an {@code Optional} by itself, so {@link ReadHook} needs no help with one. */
final class OptionalHook {
  private OptionalHook() {}

  static void register(SetupContext context, Settings settings) {}
}
