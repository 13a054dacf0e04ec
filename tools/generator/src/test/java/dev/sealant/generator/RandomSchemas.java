package dev.sealant.generator;

import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Makes schemas of draft 2020-12 that combine keywords as no author would. They draw on a few keys
 * and values, so that their parts overlap and contradict each other.
 */
final class RandomSchemas {
  private static final List<String> KEYS = List.of("a", "b", "type", "stray", "x-a", "A b");
  private static final List<String> TYPES =
      List.of("object", "array", "string", "integer", "number", "boolean", "null");
  private static final List<String> DEFINITIONS = List.of("A", "B", "List", "Value");
  private static final List<?> VALUES =
      (List<?>) Json.parse("[\"a\", \"text\", \"1\", \"\", 1, 2, true, false, 1.5, null, []]");

  private final Random random;

  /** Before a schema enters its value, it may refer only to later definitions, or it has no end. */
  private int firstDefinition;

  RandomSchemas(long seed) {
    this.random = new Random(seed);
  }

  String next() {
    Map<String, Object> definitions = Json.object();
    for (int i = 0; i < DEFINITIONS.size(); i++) {
      firstDefinition = i + 1;
      definitions.put(DEFINITIONS.get(i), schema(2));
    }
    firstDefinition = 0;
    Map<String, Object> root = schema(3);
    root.put("$defs", definitions);
    return Json.compact(root);
  }

  private Map<String, Object> schema(int depth) {
    Map<String, Object> schema = Json.object();
    for (int count = random.nextInt(4) == 0 ? 2 : 1; count > 0; count--) {
      switch (random.nextInt(depth == 0 ? 5 : 16)) {
        case 0 -> schema.put("type", some(3, () -> pick(TYPES)).stream().distinct().toList());
        case 1 -> schema.put("enum", some(3, () -> pick(VALUES)).stream().distinct().toList());
        case 2, 3 -> scalar(schema);
        case 4 -> reference(schema);
        case 5, 6, 7 -> object(schema, depth);
        case 8 -> array(schema, depth);
        case 9, 10, 14 ->
            schema.put(pick(List.of("oneOf", "anyOf", "allOf")), some(3, () -> schema(depth - 1)));
        case 11 -> schema.put(pick(List.of("oneOf", "anyOf")), some(4, () -> variant(depth)));
        case 12 -> conditionals(schema, depth);
        case 13 ->
            schema.putAll(
                Map.of(
                    "if", schema(depth - 1), "then", schema(depth - 1), "else", schema(depth - 1)));
        default ->
            schema.put(
                random.nextBoolean() ? "not" : "title", random.nextBoolean() ? schema(0) : true);
      }
    }
    schema.computeIfPresent(
        "title", (keyword, unused) -> pick(List.of("Root", "A", "Text", "Item")));
    return schema;
  }

  private void reference(Map<String, Object> schema) {
    if (firstDefinition < DEFINITIONS.size()) {
      schema.put(
          "$ref", "#/$defs/" + pick(DEFINITIONS.subList(firstDefinition, DEFINITIONS.size())));
    }
  }

  private void scalar(Map<String, Object> schema) {
    boolean text = random.nextBoolean();
    sometimes(4, 5, schema, "type", () -> text ? "string" : pick(List.of("integer", "number")));
    if (text) {
      sometimes(1, 3, schema, pick(List.of("minLength", "maxLength")), () -> random.nextInt(3));
      sometimes(1, 3, schema, "pattern", () -> pick(List.of("^[a-z]+$", "a", "^1|t$")));
    } else {
      List<String> keywords = List.of("minimum", "maximum", "exclusiveMinimum", "multipleOf");
      sometimes(2, 3, schema, pick(keywords), () -> pick(List.of(1, 2, 1.5)));
    }
  }

  private void object(Map<String, Object> schema, int depth) {
    Map<String, Object> properties = Json.object();
    some(3, () -> pick(KEYS)).forEach(key -> properties.put(key, member(depth)));
    sometimes(5, 6, schema, "type", () -> "object");
    sometimes(5, 6, schema, "properties", () -> properties);
    sometimes(
        1,
        2,
        schema,
        "required",
        () -> List.of(pick(random.nextInt(4) == 0 ? KEYS : List.copyOf(properties.keySet()))));
    sometimes(
        1, 3, schema, "additionalProperties", () -> random.nextBoolean() ? false : member(depth));
    sometimes(
        1,
        6,
        schema,
        "patternProperties",
        () -> Map.of(pick(List.of("^x-", "^[a-z]+$", ".*")), member(depth)));
    sometimes(
        1, 12, schema, "unevaluatedProperties", () -> random.nextBoolean() ? false : member(depth));
    sometimes(
        1,
        12,
        schema,
        "propertyNames",
        () -> pick(List.of(Map.of("maxLength", 3), Map.of("enum", KEYS.subList(0, 4)))));
    sometimes(1, 12, schema, "dependentRequired", () -> Map.of("a", List.of("b")));
    sometimes(1, 12, schema, pick(List.of("minProperties", "maxProperties")), () -> 1);
  }

  private void array(Map<String, Object> schema, int depth) {
    sometimes(5, 6, schema, "type", () -> "array");
    sometimes(2, 3, schema, "items", () -> member(depth));
    sometimes(1, 3, schema, "prefixItems", () -> some(2, () -> member(depth)));
    sometimes(1, 3, schema, "minItems", () -> 1 + random.nextInt(2));
    sometimes(1, 3, schema, "maxItems", () -> 2);
    // Networknt also applies uniqueItems to the members of an object.
    if (random.nextInt(4) == 0) {
      schema.put("allOf", List.of(Map.of("type", "array", "uniqueItems", true)));
    }
    sometimes(1, 8, schema, "contains", () -> member(depth));
  }

  private Map<String, Object> variant(int depth) {
    Map<String, Object> schema = Json.object("type", "object");
    if (random.nextInt(5) == 0) {
      reference(schema);
      return schema;
    }
    String key = random.nextInt(5) == 0 ? "b" : "type";
    schema.put("properties", Json.object(key, tag(), "a", member(depth)));
    sometimes(
        5, 6, schema, "required", () -> random.nextBoolean() ? List.of(key) : List.of(key, "a"));
    sometimes(1, 2, schema, "additionalProperties", () -> false);
    return schema;
  }

  private Map<String, Object> tag() {
    return Map.of(
        "enum",
        some(random.nextInt(4) == 0 ? 2 : 1, () -> pick(VALUES.subList(0, 8))).stream()
            .distinct()
            .toList());
  }

  private void conditionals(Map<String, Object> schema, int depth) {
    sometimes(3, 4, schema, "required", () -> List.of("type"));
    sometimes(3, 4, schema, "type", () -> "object");
    schema.put(
        "allOf",
        some(
            3,
            () -> {
              Object test =
                  random.nextInt(4) == 0 ? schema(0) : Map.of("properties", Map.of("type", tag()));
              Map<String, Object> conditional = Json.object("if", test, "then", schema(depth - 1));
              sometimes(1, 3, conditional, "else", () -> schema(depth - 1));
              return conditional;
            }));
  }

  private Object member(int depth) {
    int outer = firstDefinition;
    firstDefinition = 0;
    Object member = random.nextInt(15) == 0 ? random.nextBoolean() : schema(depth - 1);
    firstDefinition = outer;
    return member;
  }

  private void sometimes(
      int times, int outOf, Map<String, Object> schema, String keyword, Supplier<Object> value) {
    if (random.nextInt(outOf) < times) {
      schema.put(keyword, value.get());
    }
  }

  private <T> List<T> some(int most, Supplier<T> one) {
    List<T> all = new ArrayList<>();
    for (int count = 1 + random.nextInt(most); count > 0; count--) {
      all.add(one.get());
    }
    return all;
  }

  private <T> T pick(List<? extends T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
