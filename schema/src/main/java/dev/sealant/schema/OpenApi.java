package dev.sealant.schema;

import dev.sealant.schema.internal.export.ForeignSchemas;
import dev.sealant.schema.internal.export.OpenApiComponents;
import dev.sealant.schema.internal.export.OpenApiExtras;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.names.DefinitionNames;
import dev.sealant.shape.Shape;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Exports shapes as an OpenAPI document that has components and no paths. A union whose tag is a
 * string under a key has a {@code discriminator} with a full {@code mapping}.
 *
 * <pre>{@code
 * String json = OpenApi.of(payments.shape(), refunds.shape())
 *     .version(OpenApi.Version.V3_0)
 *     .info("Payments", "2.1.0")
 *     .toJson();
 * }</pre>
 *
 * <p>It is immutable and thread-safe: each setting gives a new exporter. The same models give the
 * same bytes on every run.
 */
public final class OpenApi {
  /** The versions of OpenAPI that can be written. Later releases may add to them. */
  public enum Version {
    /** OpenAPI 3.0, which cannot describe a tuple's positions or a map's keys. */
    V3_0,
    /** OpenAPI 3.1, the default. */
    V3_1
  }

  private final List<Shape> shapes;
  private final Version version;
  private final boolean output;
  private final ForeignSchemas foreign;
  private final Map<String, Object> info;

  private OpenApi(
      List<Shape> shapes,
      Version version,
      boolean output,
      ForeignSchemas foreign,
      Map<String, Object> info) {
    this.shapes = shapes;
    this.version = Objects.requireNonNull(version, "version");
    this.output = output;
    this.foreign = foreign;
    this.info = info;
  }

  /** Returns an exporter of these shapes as they are read. They must come from one mapper. */
  public static OpenApi of(Shape... shapes) {
    if (shapes.length == 0) {
      throw new IllegalArgumentException("Give at least one shape.");
    }
    String title = Arrays.stream(shapes).map(Shape::name).collect(Collectors.joining(", "));
    return new OpenApi(List.of(shapes), Version.V3_1, false, ForeignSchemas.NONE, Map.of())
        .info(title, "1.0.0");
  }

  /** Returns an exporter that writes this version of OpenAPI. */
  public OpenApi version(Version newVersion) {
    return new OpenApi(shapes, newVersion, output, foreign, info);
  }

  /** Returns an exporter of what the mapper writes, as {@link JsonSchema#output} does. */
  public OpenApi output() {
    return new OpenApi(shapes, version, true, foreign, info);
  }

  /** Returns an exporter with this title and API version, not the shapes' names and 1.0.0. */
  public OpenApi info(String title, String apiVersion) {
    Map<String, Object> newInfo =
        Json.object(
            "title", Objects.requireNonNull(title, "title"),
            "version", Objects.requireNonNull(apiVersion, "apiVersion"));
    return new OpenApi(shapes, version, output, foreign, newInfo);
  }

  /** Returns an exporter that knows a type's JSON, as {@link JsonSchema#customType} does. */
  public OpenApi customType(Class<?> type, String schemaJson) {
    return new OpenApi(shapes, version, output, foreign.with(type, schemaJson), info);
  }

  /** Returns the document as indented JSON that ends in a newline. */
  public String toJson() {
    boolean old = version == Version.V3_0;
    OpenApiComponents components =
        OpenApiComponents.of(
            output ? List.of() : shapes,
            output ? shapes : List.of(),
            old,
            foreign,
            OpenApiExtras.NONE,
            Set.of());
    Map<String, Object> schemas = new TreeMap<>(components.schemas());
    Set<String> taken = new HashSet<>(schemas.keySet());
    for (Shape shape : shapes) {
      // A root such as List<Payment> is no definition, but it too needs a name.
      Map<String, Object> root = output ? components.output(shape) : components.input(shape);
      String name = DefinitionNames.identifier(shape.name());
      if (!root.keySet().equals(Set.of("$ref")) && !root.equals(schemas.get(name))) {
        schemas.put(OpenApiComponents.free(name, taken), root);
      }
    }
    return Json.pretty(
        Json.object(
            "openapi",
            old ? "3.0.3" : "3.1.0",
            "info",
            info,
            "paths",
            Map.of(),
            "components",
            Map.of("schemas", schemas)));
  }
}
