package dev.sealant.examples.geojson;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A GeoJSON object (RFC 7946). The tags are the records' own names under {@code "type"}, so the
 * union needs no annotation. Members that the RFC doesn't define are kept in {@code foreign}.
 */
public sealed interface GeoJson {
  /** A group: it adds no tag, and a component of this type takes only these seven variants. */
  sealed interface Geometry extends GeoJson {}

  record Point(
      Position coordinates, Optional<Box> bbox, @JsonAnySetter Map<String, JsonNode> foreign)
      implements Geometry {}

  record MultiPoint(
      List<Position> coordinates, Optional<Box> bbox, @JsonAnySetter Map<String, JsonNode> foreign)
      implements Geometry {}

  record LineString(
      Line coordinates, Optional<Box> bbox, @JsonAnySetter Map<String, JsonNode> foreign)
      implements Geometry {}

  record MultiLineString(
      List<Line> coordinates, Optional<Box> bbox, @JsonAnySetter Map<String, JsonNode> foreign)
      implements Geometry {}

  record Polygon(
      List<Ring> coordinates, Optional<Box> bbox, @JsonAnySetter Map<String, JsonNode> foreign)
      implements Geometry {}

  record MultiPolygon(
      List<List<Ring>> coordinates,
      Optional<Box> bbox,
      @JsonAnySetter Map<String, JsonNode> foreign)
      implements Geometry {}

  record GeometryCollection(
      List<Geometry> geometries, Optional<Box> bbox, @JsonAnySetter Map<String, JsonNode> foreign)
      implements Geometry {}

  /** Its geometry and properties may be null, but their keys must be there. */
  record Feature(
      Optional<Id> id,
      @JsonProperty(required = true) @Nullable Geometry geometry,
      @JsonProperty(required = true) @Nullable Map<String, JsonNode> properties,
      Optional<Box> bbox,
      @JsonAnySetter Map<String, JsonNode> foreign)
      implements GeoJson {}

  record FeatureCollection(
      List<Feature> features, Optional<Box> bbox, @JsonAnySetter Map<String, JsonNode> foreign)
      implements GeoJson {}

  /** A bare string or a bare number. */
  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Id {
    record Text(@JsonValue String value) implements Id {}

    record Numeric(@JsonValue BigDecimal value) implements Id {}
  }

  /** Longitude, latitude and any further axes. Decimals keep digits that a double would round. */
  record Position(@JsonValue @Size(min = 2) List<BigDecimal> axes) {}

  record Line(@JsonValue @Size(min = 2) List<Position> positions) {}

  record Ring(@JsonValue @Size(min = 4) List<Position> positions) {}

  /** The lowest value on each axis, then the highest. */
  record Box(@JsonValue @Size(min = 4) List<BigDecimal> bounds) {}
}
