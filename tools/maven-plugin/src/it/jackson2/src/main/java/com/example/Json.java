package com.example;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.sealant.KeySet;
import dev.sealant.jackson.SealantModule;

public final class Json {
  public static ObjectMapper mapper() {
    return new ObjectMapper()
        .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
        .registerModule(
            SealantModule.builder().keySet("office", KeySet.of("north", "south")).build());
  }
}
