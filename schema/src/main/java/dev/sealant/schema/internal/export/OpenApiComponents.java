package dev.sealant.schema.internal.export;

import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.names.DefinitionGraph;
import dev.sealant.schema.internal.names.DefinitionNames;
import dev.sealant.shape.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * OpenAPI's {@code components.schemas} as plain values, for shapes that are read, written or both.
 * A definition that is used in both directions and differs between them is there twice: under its
 * own name as it is written, and with the suffix {@code Input} as it is read.
 */
public final class OpenApiComponents {
  private final Map<String, Object> schemas = new TreeMap<>();
  private final IdentityHashMap<Shape, Map<String, Object>> inputs = new IdentityHashMap<>();
  private final IdentityHashMap<Shape, Map<String, Object>> outputs = new IdentityHashMap<>();
  private final boolean version30;
  private final ForeignSchemas foreign;
  private final OpenApiExtras extras;

  private OpenApiComponents(boolean version30, ForeignSchemas foreign, OpenApiExtras extras) {
    this.extras = extras;
    this.version30 = version30;
    this.foreign = foreign;
  }

  /**
   * Describes shapes of one mapper.
   *
   * @param version30 whether to write OpenAPI 3.0 and not 3.1
   * @param reserved names that other schemas of the same document have
   */
  public static OpenApiComponents of(
      List<Shape> read,
      List<Shape> written,
      boolean version30,
      ForeignSchemas foreign,
      OpenApiExtras extras,
      Set<String> reserved) {
    List<Definition> all =
        new ArrayList<>(DefinitionGraph.reachable(read.stream().map(s -> form(s, false)).toList()));
    all.addAll(DefinitionGraph.reachable(written.stream().map(s -> form(s, true)).toList()));
    DefinitionNames names = DefinitionNames.of(all, each -> wantedName(each, extras), reserved);
    Set<String> taken = new HashSet<>(reserved);
    all.forEach(definition -> taken.add(names.nameOf(definition)));

    OpenApiComponents components = new OpenApiComponents(version30, foreign, extras);
    Map<String, Object> asWritten = components.describe(written, true, names::nameOf);
    Map<String, String> renamed = new HashMap<>();
    while (true) {
      Map<String, Object> asRead =
          components.describe(
              read, false, each -> renamed.getOrDefault(names.nameOf(each), names.nameOf(each)));
      List<String> differing =
          asRead.keySet().stream()
              .filter(asWritten::containsKey)
              .filter(name -> !Objects.equals(asRead.get(name), asWritten.get(name)))
              .toList();
      if (differing.isEmpty()) {
        components.schemas.putAll(asRead);
        components.schemas.putAll(asWritten);
        return components;
      }
      // Renaming these makes the definitions that refer to them differ in the next round.
      differing.forEach(name -> renamed.put(name, free(name + "Input", taken)));
    }
  }

  /** A given name stands for the class's simple name, and keeps what follows it. */
  private static String wantedName(Definition definition, OpenApiExtras extras) {
    String given = extras.name(definition.doc().swagger());
    Class<?> type = definition.type();
    return given == null || type == null || !definition.name().startsWith(type.getSimpleName())
        ? definition.name()
        : given + definition.name().substring(type.getSimpleName().length());
  }

  /** The schemas by name, sorted. */
  public Map<String, Object> schemas() {
    return schemas;
  }

  /** What stands where one of the given shapes is read: often just a {@code $ref}. */
  public Map<String, Object> input(Shape shape) {
    return Objects.requireNonNull(inputs.get(shape), shape.name());
  }

  /** What stands where one of the given shapes is written: often just a {@code $ref}. */
  public Map<String, Object> output(Shape shape) {
    return Objects.requireNonNull(outputs.get(shape), shape.name());
  }

  /** The name, or the name and a number, whichever is the first that is not taken. It takes it. */
  public static String free(String name, Set<String> taken) {
    String candidate = name;
    for (int number = 2; !taken.add(candidate); number++) {
      candidate = name + number;
    }
    return candidate;
  }

  private Map<String, Object> describe(
      List<Shape> shapes, boolean output, Function<Definition, String> names) {
    SchemaWalk walk = new SchemaWalk(Dialect.OPENAPI, output, names, foreign, extras);
    for (Shape shape : shapes) {
      (output ? outputs : inputs).put(shape, inVersion(form(shape, output).accept(walk)));
    }
    Map<String, Object> definitions = walk.definitions();
    definitions.keySet().removeIf(name -> version30 && EmbeddedKeywords.isDefinition(name));
    definitions.replaceAll(
        (name, schema) -> inVersion(Objects.requireNonNull(Json.asObject(schema))));
    return definitions;
  }

  private Map<String, Object> inVersion(Map<String, Object> schema) {
    return version30 ? OpenApi30.of(schema) : schema;
  }

  private static Form form(Shape shape, boolean output) {
    return output ? FormShape.of(shape).output() : FormShape.of(shape).input();
  }
}
