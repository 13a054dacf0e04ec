package dev.sealant.schema.internal.validate;

import dev.sealant.internal.report.Echo;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import dev.sealant.schema.internal.validate.SchemaFiles.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a schema of draft 4 to 2020-12 into {@link Subschema}s, which everit can run. */
final class Linker {
  private static final List<String> UNSUPPORTED =
      List.of(
          "unevaluatedProperties",
          "unevaluatedItems",
          "$dynamicRef",
          "$recursiveRef",
          "minContains",
          "maxContains");
  private static final List<String> LISTS = List.of("allOf", "anyOf", "oneOf", "prefixItems");
  private static final List<String> MAPS =
      List.of(
          "properties",
          "patternProperties",
          "dependencies",
          "dependentRequired",
          "dependentSchemas");
  private static final List<String> SINGLES =
      List.of(
          "not",
          "if",
          "then",
          "else",
          "additionalItems",
          "contains",
          "additionalProperties",
          "propertyNames");

  private final SchemaFiles files;
  private final Map<String, Subschema> linked = new LinkedHashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  private Linker(SchemaFiles files) {
    this.files = files;
  }

  /** Every subschema that the root can reach, the root first. */
  static List<Subschema> link(SchemaFiles files, Place root) {
    Linker linker = new Linker(files);
    linker.subschema(root);
    while (!linker.pending.isEmpty()) {
      linker.pending.removeFirst().run();
    }
    Set<Subschema> sound = new HashSet<>();
    linker.linked.values().forEach(each -> refuseLoops(each, new HashSet<>(), sound));
    return List.copyOf(linker.linked.values());
  }

  private Subschema subschema(Place place) {
    return linked.computeIfAbsent(
        place.file() + place.location(),
        unused -> {
          Subschema schema = new Subschema(place.location(), name(place.location()));
          pending.add(() -> schema.define(keywords(place)));
          return schema;
        });
  }

  private static String name(String location) {
    Matcher named =
        Pattern.compile(".*/(?:\\$defs|definitions|properties)/([^/]+).*").matcher(location);
    return named.matches() ? named.group(1) : "value";
  }

  private Map<String, Object> keywords(Place place) {
    Map<String, Object> source = Json.asObject(place.json());
    if (place.json() instanceof Boolean accepts) {
      return accepts ? Map.of() : Map.of("not", subschema(place.child("/not", true)));
    } else if (source == null) {
      throw place.fault("a schema is an object, true or false.");
    }
    Map<String, Object> schema = new LinkedHashMap<>(source);
    if (place.old() && schema.containsKey("$ref")) {
      schema.keySet().retainAll(Set.of("$ref", "title"));
    }
    schema.keySet().removeAll(Set.of("$defs", "definitions"));
    check(schema, place);
    dependentSchemas(schema);
    Map<String, Object> result =
        Subschemas.withChildren(schema, (step, child) -> subschema(place.child(step, child)));
    if (result.get("$ref") instanceof String reference) {
      Subschema target = subschema(files.find(place, reference));
      List<Object> all = new ArrayList<>(List.of(target));
      if (result.get("allOf") instanceof List<?> others) {
        all.addAll(others);
      }
      result.put("allOf", all);
      result.put("$ref", target);
    }
    if (result.containsKey("prefixItems")) {
      Object rest = result.put("items", result.remove("prefixItems"));
      result.compute("additionalItems", (keyword, ignored) -> rest);
    }
    exclusive(result, "exclusiveMinimum", "minimum");
    exclusive(result, "exclusiveMaximum", "maximum");
    return result;
  }

  private static void check(Map<String, Object> schema, Place place) {
    for (String keyword : UNSUPPORTED) {
      if (schema.containsKey(keyword) && !Boolean.TRUE.equals(schema.get(keyword))) {
        throw place.fault(
            keyword + " is not supported, and to ignore it would let invalid documents pass.");
      }
    }
    schema.forEach(
        (keyword, value) -> {
          if (LISTS.contains(keyword) && !(value instanceof List<?> list && !list.isEmpty())) {
            throw place.fault(keyword + " must be an array of one or more schemas.");
          } else if (MAPS.contains(keyword) && !(value instanceof Map)) {
            throw place.fault(keyword + " must be an object.");
          } else if (SINGLES.contains(keyword) && value instanceof List) {
            throw place.fault(keyword + " must be one schema.");
          } else if (keyword.equals("$ref") && !(value instanceof String)) {
            throw place.fault("$ref must be a string.");
          } else if (keyword.equals("required")
              && !(value instanceof List<?> keys
                  && keys.stream().allMatch(String.class::isInstance))) {
            throw place.fault("required must be an array of strings.");
          }
        });
  }

  /** Gives the three keywords for dependent keys one spelling. */
  private static void dependentSchemas(Map<String, Object> schema) {
    Map<String, Object> merged = Json.object();
    for (String keyword : List.of("dependencies", "dependentRequired", "dependentSchemas")) {
      if (schema.remove(keyword) instanceof Map<?, ?> members) {
        members.forEach(
            (key, value) ->
                merged.merge(
                    (String) key,
                    value instanceof Map || value instanceof Boolean
                        ? value
                        : Json.object("required", value),
                    (first, second) -> Json.object("allOf", List.of(first, second))));
      }
    }
    if (!merged.isEmpty()) {
      schema.put("dependentSchemas", merged);
    }
  }

  /** Draft-04 marks a bound as exclusive with a boolean beside it. */
  private static void exclusive(Map<String, Object> schema, String open, String closed) {
    if (schema.get(open) instanceof Boolean exclusive) {
      schema.compute(open, (keyword, ignored) -> exclusive ? schema.get(closed) : null);
    }
  }

  private static void refuseLoops(Subschema schema, Set<Subschema> path, Set<Subschema> sound) {
    if (sound.contains(schema)) {
      return;
    } else if (!path.add(schema)) {
      throw new IllegalArgumentException(
          "The schema is faulty at "
              + Echo.escaped(schema.location(), 200)
              + ": it refers to itself, with no object or array in between.");
    }
    List<Subschema> sameValue = new ArrayList<>(schema.members("dependentSchemas").values());
    Stream.of("allOf", "anyOf", "oneOf").map(schema::children).forEach(sameValue::addAll);
    Stream.of("not", "if", "then", "else")
        .map(schema::child)
        .filter(Objects::nonNull)
        .forEach(sameValue::add);
    sameValue.forEach(each -> refuseLoops(each, path, sound));
    sound.add(schema);
  }
}
