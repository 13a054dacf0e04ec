package dev.sealant.schema.internal.load;

import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Suggestions;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import dev.sealant.schema.internal.model.Subschema;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON Schema or OpenAPI document. Its schemas are read when they are first asked for. */
public final class SchemaFile {
  private static final List<String> DEFINITIONS =
      List.of("/components/schemas", "/$defs", "/definitions");

  /** The schemas that have an {@code $id}, and the whole file under its own address. */
  final Map<URI, SchemaLocation> resources = new HashMap<>();

  /**
   * By resource and name. The {@code $recursiveAnchor} of 2019-09 is a dynamic one with no name.
   */
  final Map<URI, Map<String, SchemaLocation>> anchors = new HashMap<>();

  final Map<URI, Map<String, SchemaLocation>> dynamicAnchors = new HashMap<>();
  final Map<String, SchemaLocation> definitions = new LinkedHashMap<>();
  final SchemaLocation top;
  final @Nullable Path path;
  private final SchemaLoader loader;
  private final String label;
  private final boolean isOpenApi;

  SchemaFile(
      SchemaLoader loader, @Nullable Object json, URI address, @Nullable Path path, String label) {
    this.loader = loader;
    this.path = path;
    this.label = label;
    Object version =
        json instanceof Map<?, ?> map
            ? map.get(map.containsKey("swagger") ? "swagger" : "openapi")
            : null;
    this.isOpenApi = version instanceof String || version instanceof Number;
    SchemaDialect dialect =
        isOpenApi ? SchemaDialect.ofOpenApi(String.valueOf(version)) : loader.defaultDialect();
    this.top = new SchemaLocation(this, "", null, address, dialect).child("", json);
    resources.put(address, top);
    index(top);
    for (String holder : DEFINITIONS) {
      SchemaLocation all = top.descend(holder);
      if (all != null && all.json() instanceof Map<?, ?> members) {
        members.forEach(
            (name, each) ->
                definitions.putIfAbsent(name.toString(), all.child(Pointers.step(name), each)));
      }
    }
    if (isOpenApi) {
      definitions.values().forEach(this::index);
    }
  }

  public boolean isOpenApi() {
    return isOpenApi;
  }

  /** The names in {@code components.schemas}, {@code $defs} and {@code definitions}, in order. */
  public List<String> definitionNames() {
    return List.copyOf(definitions.keySet());
  }

  /** The file's own schema. An OpenAPI document has none. */
  public Subschema root() {
    if (isOpenApi) {
      throw new IllegalArgumentException(
          "This is an OpenAPI document: name one of its schemas as the type." + choices(""));
    }
    return loader.linker().link(top);
  }

  /** The definition of this name, or the schema at a pointer such as {@code #/paths/...}. */
  public Subschema definition(String name) {
    SchemaLocation place = name.startsWith("#") ? loader.find(top, name) : definitions.get(name);
    if (place == null) {
      throw new IllegalArgumentException(
          "There is no schema named " + Echo.quoted(name) + "." + choices(name));
    }
    return loader.linker().link(place);
  }

  /** As {@link #definition}, and also what a {@code $ref} to another file would name. */
  public Subschema definitionOrReference(String name) {
    boolean isReference =
        !definitions.containsKey(name) && name.matches("(?s).+(#.*|\\.json|\\.ya?ml)");
    return isReference ? loader.linker().link(loader.find(top, name)) : definition(name);
  }

  private String choices(String wanted) {
    String near = Suggestions.nearest(wanted, definitionNames());
    return near != null
        ? " Did you mean " + Echo.quoted(near) + "?"
        : definitions.isEmpty()
            ? " It defines none."
            : " It defines: " + Echo.escaped(String.join(", ", definitions.keySet()), 300);
  }

  String label() {
    return label;
  }

  SchemaDialect dialectNamed(String uri) {
    return SchemaDialect.named(uri, loader::metaschema);
  }

  private void index(SchemaLocation place) {
    boolean isResource =
        resources.putIfAbsent(place.base(), place) == null || place.pointer().isEmpty();
    Map<String, Object> schema = Json.asObject(place.json());
    if (schema == null) {
      return;
    }
    Map<String, Object> counted = place.dialect().keywords(schema);
    String id = place.id();
    if (id != null && id.contains("#")) {
      note(anchors, place.fragment(id), place);
    }
    if (counted.get("$anchor") instanceof String name) {
      note(anchors, name, place);
    }
    if (counted.get("$dynamicAnchor") instanceof String name) {
      note(anchors, name, place);
      note(dynamicAnchors, name, place);
    }
    if (isResource && Boolean.TRUE.equals(counted.get("$recursiveAnchor"))) {
      note(dynamicAnchors, "", place);
    }
    Subschemas.withChildren(
        schema,
        (step, child) -> {
          index(place.child(step, child));
          return child;
        });
  }

  private static void note(
      Map<URI, Map<String, SchemaLocation>> names, String name, SchemaLocation place) {
    names.computeIfAbsent(place.base(), unused -> new HashMap<>()).putIfAbsent(name, place);
  }
}
