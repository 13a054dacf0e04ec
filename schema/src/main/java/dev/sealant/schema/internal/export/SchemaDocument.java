package dev.sealant.schema.internal.export;

import dev.sealant.internal.model.Form;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.names.DefinitionGraph;
import dev.sealant.schema.internal.names.DefinitionNames;
import dev.sealant.shape.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A whole JSON Schema as plain values.
 *
 * @param limitations where it accepts more than the reader, in words
 */
public record SchemaDocument(Map<String, Object> json, List<String> limitations) {
  /**
   * Exports one direction of a shape.
   *
   * @param profile that of structured output; null for a schema that keeps every rule
   */
  public static SchemaDocument of(
      Shape shape,
      @Nullable Profile profile,
      boolean output,
      boolean draft7,
      ForeignSchemas foreign) {
    Dialect dialect = profile == null ? Dialect.JSON_SCHEMA : Dialect.STRUCTURED_OUTPUT;
    Form form = output ? FormShape.of(shape).output() : FormShape.of(shape).input();
    DefinitionNames names = DefinitionNames.of(DefinitionGraph.reachable(List.of(form)));
    SchemaWalk walk = new SchemaWalk(dialect, output, names::nameOf, foreign);
    Map<String, Object> root = form.accept(walk);
    Map<String, Object> definitions = walk.definitions();
    if (profile != null) {
      return structured(shape.name(), root, definitions, new StructuredOutput(profile), draft7);
    }
    String draft =
        draft7
            ? "http://json-schema.org/draft-07/schema#"
            : "https://json-schema.org/draft/2020-12/schema";
    Map<String, Object> json = Json.object("$schema", draft, "title", shape.name());
    json.putAll(root);
    if (!definitions.isEmpty()) {
      json.put("$defs", definitions);
    }
    return new SchemaDocument(draft7 ? Draft7.of(json) : json, List.of());
  }

  /** Providers want the root's own keywords at the root, and no {@code $schema}. */
  private static SchemaDocument structured(
      String name,
      Map<String, Object> root,
      Map<String, Object> definitions,
      StructuredOutput profile,
      boolean draft7) {
    Map<String, Object> json = new LinkedHashMap<>(root);
    if (json.remove("$ref") instanceof String reference) {
      String rootName = reference.substring(reference.lastIndexOf('/') + 1);
      json.putAll(Objects.requireNonNull(Json.asObject(definitions.get(rootName))));
      if (!Json.compact(definitions).contains(Json.quoted(reference))) {
        definitions.remove(rootName);
      }
    }
    if (!definitions.isEmpty()) {
      json.put("$defs", definitions);
    }

    Map<String, Object> result = profile.rewrite(name, json);
    return new SchemaDocument(
        draft7 ? Draft7.of(result) : result, profile.omissions().stream().distinct().toList());
  }
}
