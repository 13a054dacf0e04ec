package dev.sealant.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A GeoJSON collection of areas, in types that every library reads unaided: arrays of doubles, and
 * plain maps for properties.
 */
@CompiledJson
public record Atlas(String type, List<Feature> features) {
  @CompiledJson
  public record Feature(String type, Map<String, @Nullable Object> properties, Area geometry) {}

  @SuppressWarnings("ArrayRecordComponent") // The set-up compares these by content.
  @CompiledJson(discriminator = "type")
  public sealed interface Area {
    @CompiledJson(name = "Polygon")
    record Polygon(double[] @Size(min = 4) [] @Size(min = 2) [] coordinates) implements Area {}

    @CompiledJson(name = "MultiPolygon")
    record MultiPolygon(double[][] @Size(min = 4) [] @Size(min = 2) [] coordinates)
        implements Area {}
  }
}
