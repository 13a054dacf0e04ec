package dev.sealant.schema.internal.export;

import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Rewrites a 2020-12 schema as draft-07. */
final class Draft7 {
  private Draft7() {}

  static Map<String, Object> of(Map<String, Object> schema) {
    return Subschemas.rewrite(schema, Draft7::part);
  }

  private static Map<String, Object> part(Map<String, Object> part) {
    Map<String, Object> result = Json.object();
    part.forEach(
        (keyword, value) -> {
          switch (keyword) {
            case "$defs" -> result.put("definitions", value);
            case "$ref" ->
                result.put(keyword, value.toString().replace("/$defs/", "/definitions/"));
            case "prefixItems" -> result.put("items", value);
            case "items" ->
                result.put(part.containsKey("prefixItems") ? "additionalItems" : keyword, value);
            case "dependentRequired", "dependentSchemas" ->
                SchemaSyntax.add(result, "dependencies", value);
            default -> result.put(keyword, value);
          }
        });
    return referenceAlone(result, "allOf");
  }

  /** Before 2019-09, whatever stands beside a {@code $ref} is ignored. */
  static Map<String, Object> referenceAlone(Map<String, Object> part, String wrapper) {
    if (part.size() == 1 || !part.containsKey("$ref")) {
      return part;
    }
    List<Object> all = new ArrayList<>(List.of(Json.object("$ref", part.get("$ref"))));
    if (part.remove(wrapper) instanceof List<?> others) {
      all.addAll(others);
    }
    Map<String, Object> result = Json.object();
    part.forEach(
        (keyword, value) ->
            result.put(
                keyword.equals("$ref") ? wrapper : keyword, keyword.equals("$ref") ? all : value));
    return result;
  }
}
