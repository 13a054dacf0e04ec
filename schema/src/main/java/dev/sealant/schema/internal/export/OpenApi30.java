package dev.sealant.schema.internal.export;

import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rewrites a 2020-12 schema for OpenAPI 3.0. What 3.0 has no words for is left unchecked. */
final class OpenApi30 {
  private static final Map<String, Object> NULL = Map.of("type", "null");
  private static final Set<String> KEYWORDS =
      Set.of(
          "$ref",
          "title",
          "description",
          "type",
          "format",
          "nullable",
          "enum",
          "default",
          "multipleOf",
          "minimum",
          "maximum",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "minLength",
          "maxLength",
          "pattern",
          "items",
          "minItems",
          "maxItems",
          "uniqueItems",
          "properties",
          "required",
          "additionalProperties",
          "minProperties",
          "maxProperties",
          "allOf",
          "anyOf",
          "oneOf",
          "not",
          "discriminator",
          "readOnly",
          "writeOnly",
          "deprecated",
          "example");
  private static final List<String> RESTRICTING =
      List.of("$ref", "type", "enum", "const", "allOf", "anyOf", "oneOf", "not");

  private OpenApi30() {}

  static Map<String, Object> of(Map<String, Object> schema) {
    // Null has no type of its own in 3.0, so its parent must see it before it is rewritten.
    Map<String, Object> plain = Subschemas.rewrite(schema, EmbeddedKeywords::without);
    return Subschemas.rewrite(Subschemas.rewrite(plain, OpenApi30::nulls), OpenApi30::part);
  }

  private static Map<String, Object> nulls(Map<String, Object> part) {
    if (NULL.equals(part.get("not"))) {
      part.remove("not");
    } else if (part.get("anyOf") instanceof List<?> choices && choices.contains(NULL)) {
      List<?> others = choices.stream().filter(each -> !NULL.equals(each)).toList();
      Map<String, Object> only = others.size() == 1 ? Json.asObject(others.get(0)) : null;
      if (only != null) {
        part.remove("anyOf");
        only.forEach(part::putIfAbsent);
      } else if (!others.isEmpty()) {
        part.put("anyOf", others);
      }
      part.put("nullable", true);
    } else if (RESTRICTING.stream().noneMatch(part::containsKey)) {
      part.put("nullable", true);
    }
    return part;
  }

  private static Map<String, Object> part(Map<String, Object> part) {
    if (part.containsKey("const")) {
      part.put("enum", Collections.singletonList(part.remove("const")));
    }
    types(part);
    if (part.containsKey("nullable")
        && part.get("enum") instanceof List<?> values
        && values.stream().allMatch(Objects::nonNull)) {
      List<@Nullable Object> withNull = new ArrayList<>(values);
      withNull.add(null);
      part.put("enum", withNull);
    }
    exclusive(part, "exclusiveMinimum", "minimum");
    exclusive(part, "exclusiveMaximum", "maximum");
    if (part.remove("prefixItems") instanceof List<?> positions) {
      SchemaSyntax.append(part, "description", "By position: " + titles(positions) + ".");
      part.remove("items");
    }
    if (part.containsKey("patternProperties")) {
      part.remove("additionalProperties");
    }
    if ("array".equals(part.get("type"))) {
      part.putIfAbsent("items", Json.object("nullable", true));
    }
    Object comment = part.get("$comment");
    if (comment != null) {
      SchemaSyntax.append(part, "description", comment.toString());
    }
    part.keySet().removeIf(keyword -> !KEYWORDS.contains(keyword) && !keyword.startsWith("x-"));
    return Draft7.referenceAlone(part, "allOf");
  }

  private static void types(Map<String, Object> part) {
    if ("null".equals(part.get("type"))) {
      part.put("type", List.of("null"));
    }
    if (!(part.get("type") instanceof List<?> types)) {
      return;
    }
    List<?> others = types.stream().filter(type -> !"null".equals(type)).toList();
    if (others.size() < types.size()) {
      part.put("nullable", true);
    }
    if (others.size() == 1) {
      part.put("type", others.get(0));
      return;
    }
    part.remove("type");
    if (others.isEmpty()) {
      part.put("enum", List.of());
    } else if (!part.containsKey("enum")) {
      SchemaSyntax.add(
          part, "anyOf", others.stream().map(type -> part(Json.object("type", type))).toList());
    }
  }

  private static void exclusive(Map<String, Object> part, String open, String closed) {
    if (part.get(open) instanceof Number limit) {
      part.put(closed, limit);
      part.put(open, true);
    }
  }

  private static String titles(List<?> positions) {
    return positions.stream()
        .map(each -> each instanceof Map<?, ?> position ? position.get("title") : null)
        .map(title -> Objects.toString(title, "a value"))
        .collect(Collectors.joining(", "));
  }
}
