package dev.sealant.benchmarks.model;

import io.avaje.jsonb.Json;
import java.util.List;
import java.util.Map;

/** The atlas for avaje-jsonb, whose generator fails on an array type that has annotations. */
public final class Unannotated {
  private Unannotated() {}

  @Json
  public record Atlas(String type, List<Feature> features) {}

  @Json
  public record Feature(String type, Map<String, Object> properties, Area geometry) {}

  @Json(typeProperty = "type")
  @Json.SubType(type = Area.Polygon.class, name = "Polygon")
  @Json.SubType(type = Area.MultiPolygon.class, name = "MultiPolygon")
  @SuppressWarnings("ArrayRecordComponent") // The set-up compares these by content.
  public sealed interface Area {
    record Polygon(double[][][] coordinates) implements Area {}

    record MultiPolygon(double[][][][] coordinates) implements Area {}
  }
}
