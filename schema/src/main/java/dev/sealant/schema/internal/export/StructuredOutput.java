package dev.sealant.schema.internal.export;

import dev.sealant.Panic;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a schema in the subset that language models are held to: {@code anyOf}, closed objects
 * and every key required. It notes what it had to leave out, and what it can't describe at all.
 */
final class StructuredOutput {
  private static final Set<String> KEPT =
      Set.of(
          "$ref",
          "$defs",
          "description",
          "type",
          "enum",
          "anyOf",
          "properties",
          "required",
          "additionalProperties",
          "items",
          "minItems",
          "maxItems",
          "minimum",
          "maximum",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "multipleOf",
          "pattern",
          "format");
  private static final Set<String> ANNOTATIONS =
      Set.of("title", "default", "deprecated", "readOnly", "writeOnly", "contentEncoding");
  private static final Set<String> FORMATS =
      Set.of("date-time", "date", "time", "duration", "email", "hostname", "ipv4", "ipv6", "uuid");

  private final List<String> omissions = new ArrayList<>();
  private final List<String> obstacles = new ArrayList<>();

  List<String> omissions() {
    return List.copyOf(omissions);
  }

  Map<String, Object> rewrite(String name, Map<String, Object> schema) {
    Map<String, Object> result = part(name, schema);
    if (!obstacles.isEmpty()) {
      throw new Panic(
          "Structured output cannot express " + name + ":\n  " + String.join("\n  ", obstacles));
    }
    if (!"object".equals(result.get("type"))) {
      omissions.add(
          name + ": the root is not one object, as some providers demand. Put it in a record.");
    }
    return result;
  }

  private Map<String, Object> part(String place, Map<String, Object> original) {
    String obstacle = obstacle(original);
    if (obstacle != null) {
      obstacles.add(place + ": " + obstacle);
      return original;
    }
    Map<String, Object> part = new LinkedHashMap<>(original);
    if (part.containsKey("oneOf")) {
      SchemaSyntax.add(part, "anyOf", part.remove("oneOf"));
    }
    if (part.containsKey("const")) {
      part.put("enum", Collections.singletonList(part.remove("const")));
    }
    if (part.get("properties") instanceof Map<?, ?> properties) {
      part.put("required", List.copyOf(properties.keySet()));
      part.put("additionalProperties", false);
    }
    part.keySet().removeAll(ANNOTATIONS);
    for (String keyword : List.copyOf(part.keySet())) {
      Object value = part.get(keyword);
      if (keyword.equals("format") ? !FORMATS.contains(value) : !KEPT.contains(keyword)) {
        part.remove(keyword);
        // The model can still be told, though it can't be forced.
        String rule =
            keyword.equals("$comment")
                ? String.valueOf(value)
                : keyword + ": " + Json.compact(value);
        SchemaSyntax.append(part, "description", rule);
        omissions.add(place + ": not enforced: " + rule);
      }
    }
    return Draft7.referenceAlone(
        Subschemas.withChildren(part, (step, child) -> child(place, step, child)), "anyOf");
  }

  private Object child(String place, String step, Object child) {
    Map<String, Object> schema = Json.asObject(child);
    if (schema == null) {
      return child;
    }
    String last = step.substring(step.lastIndexOf('/') + 1);
    if (step.startsWith("/$defs/")) {
      return part(last, schema);
    } else if (step.startsWith("/properties/")) {
      return part(place + "." + last, schema);
    }
    return part(step.equals("/items") ? place + "[]" : place, schema);
  }

  private static @Nullable String obstacle(Map<String, Object> part) {
    Object type = part.get("type");
    List<?> types = type instanceof List<?> several ? several : Collections.singletonList(type);
    if (types.contains("object") && !part.containsKey("properties")) {
      return "a map has no fixed keys. Use a list of records with a key and a value.";
    } else if (types.contains("object")
        && (part.containsKey("allOf") || part.containsKey("$comment"))) {
      return "the mapper binds this variant, so its keys are not known. Use a record.";
    } else if (types.contains("array") && !part.containsKey("items")) {
      return "a tuple's positions cannot differ. Use an object layout.";
    } else if (Json.object().equals(part.get("not"))) {
      return "there is no value to choose from.";
    } else if (Stream.of("type", "$ref", "anyOf", "oneOf", "enum", "const")
        .noneMatch(part::containsKey)) {
      return "any JSON is allowed here. Use a record or, for a type with its own deserializer,"
          + " give its schema with describe.";
    }
    return null;
  }
}
