package dev.sealant.flink;

import dev.sealant.Tag;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;

/** What a sensor sends. */
public sealed interface SensorReading {
  String sensor();

  @Tag("temperature")
  record Temperature(@NotBlank String sensor, @DecimalMin("-273.15") double celsius)
      implements SensorReading {}

  @Tag("door")
  record Door(@NotBlank String sensor, boolean open) implements SensorReading {}
}
