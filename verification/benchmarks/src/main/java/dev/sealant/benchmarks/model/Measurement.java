package dev.sealant.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import dev.sealant.Naming;
import dev.sealant.Tagged;
import io.avaje.jsonb.Json;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;

/** What a sensor reports. Nothing was tuned on this model: it was written afterwards. */
@Tagged(naming = Naming.SNAKE_CASE)
@CompiledJson(discriminator = "type")
@Json(typeProperty = "type")
@Json.SubType(type = Measurement.Climate.class, name = "climate")
@Json.SubType(type = Measurement.Location.class, name = "location")
@Json.SubType(type = Measurement.Battery.class, name = "battery")
public sealed interface Measurement {
  @CompiledJson(name = "climate")
  record Climate(String sensor, long at, double celsius, @PositiveOrZero @Max(100) int humidity)
      implements Measurement {}

  @CompiledJson(name = "location")
  record Location(
      String sensor,
      long at,
      @DecimalMin("-90") @DecimalMax("90") double latitude,
      double longitude)
      implements Measurement {}

  @CompiledJson(name = "battery")
  record Battery(String sensor, long at, @PositiveOrZero @Max(100) int percent, boolean charging)
      implements Measurement {}
}
