package dev.sealant.schema.internal.export;

import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the definitions of a schema that refer to themselves, and takes those cycles out. */
final class SchemaCycles {
  private static final String PREFIX = "#/$defs/";

  private final Map<String, Object> definitions;
  private final ReferenceGraph graph;
  private final Map<String, Optional<Map<String, Object>>> copies = new TreeMap<>();
  private final Set<String> taken;
  private final Map<String, String> copyNames = new HashMap<>();

  SchemaCycles(Map<String, Object> schema) {
    this.definitions = Objects.requireNonNullElse(Json.asObject(schema.get("$defs")), Map.of());
    this.taken = new HashSet<>(definitions.keySet());
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    definitions.keySet().forEach(name -> uses.put(name, references(definition(name))));
    this.graph = new ReferenceGraph(uses);
  }

  static @Nullable String target(Map<String, Object> part) {
    return part.get("$ref") instanceof String reference
        ? reference.substring(PREFIX.length())
        : null;
  }

  /** The definitions that a schema names itself. */
  private static Set<String> references(Map<String, Object> schema) {
    Set<String> names = new LinkedHashSet<>();
    Subschemas.rewrite(
        schema,
        part -> {
          Optional.ofNullable(target(part)).ifPresent(names::add);
          return part;
        });
    return names;
  }

  Map<String, Object> definition(String name) {
    return Objects.requireNonNull(Json.asObject(definitions.get(name)));
  }

  /** The definitions that the root leads to, each after those it uses, but for a use in a cycle. */
  List<String> usedFirst(Map<String, Object> schema) {
    Map<String, Object> root = new LinkedHashMap<>(schema);
    root.remove("$defs");
    return graph.finishingOrder(references(root));
  }

  /** The definitions that are part of a cycle. */
  List<String> recursive() {
    return definitions.keySet().stream().filter(graph::isRecursive).toList();
  }

  /** Whether a part of a definition leads back to it. */
  boolean leadsBack(Map<String, Object> part, String definition) {
    return references(part).stream().anyMatch(name -> graph.leadsBack(name, definition));
  }

  /**
   * The schema with a copy of each recursive definition for each level, down to a last one that has
   * only the variants and keys that go no deeper. Nothing if every value needs more levels.
   */
  Optional<Map<String, Object>> unrolled(Map<String, Object> schema, int levels) {
    Map<String, Object> root = new LinkedHashMap<>(schema);
    root.remove("$defs");
    // From the leaves up, so that no copy has to wait for a long chain of others.
    graph.entriesUsedFirst().forEach(name -> copyOf(name, levels, levels));
    return copy(root, null, levels, levels)
        .map(
            result -> {
              Map<String, Object> used = new TreeMap<>();
              Deque<String> pending = new ArrayDeque<>(references(result));
              while (!pending.isEmpty()) {
                String name = pending.pop();
                Map<String, Object> copy = Objects.requireNonNull(copies.get(name)).orElseThrow();
                if (used.put(name, copy) == null) {
                  pending.addAll(references(copy));
                }
              }
              if (!used.isEmpty()) {
                result.put("$defs", used);
              }
              return result;
            });
  }

  /**
   * Copies a part of a definition.
   *
   * @param left how many levels of this definition's cycle may still follow
   */
  private Optional<Map<String, Object>> copy(
      Map<String, Object> part, @Nullable String owner, int left, int levels) {
    Map<String, Object> result = new LinkedHashMap<>(part);
    String target = target(part);
    if (target != null) {
      boolean inCycle = owner != null && graph.leadsBack(target, owner);
      String name = copyOf(target, inCycle ? left : levels, levels);
      result.put("$ref", PREFIX + name);
      return name == null ? Optional.empty() : Optional.of(result);
    } else if (part.get("anyOf") instanceof List<?> options) {
      List<Map<String, Object>> possible =
          options.stream().flatMap(each -> child(each, owner, left, levels).stream()).toList();
      result.put("anyOf", possible);
      return possible.isEmpty() ? Optional.empty() : Optional.of(result);
    } else if (part.containsKey("items")) {
      Optional<Map<String, Object>> items = child(part.get("items"), owner, left, levels);
      items.ifPresent(each -> result.put("items", each));
      return items.map(unused -> result);
    }
    Map<String, Object> properties = Json.asObject(part.get("properties"));
    if (properties != null) {
      Map<String, Object> kept = Json.object();
      properties.forEach(
          (key, each) ->
              child(each, owner, left - 1, levels).ifPresent(copy -> kept.put(key, copy)));
      result.put("properties", kept);
      if (part.get("required") instanceof List<?> required
          && !kept.keySet().containsAll(required)) {
        return Optional.empty();
      }
    }
    return Optional.of(result);
  }

  private Optional<Map<String, Object>> child(
      @Nullable Object schema, @Nullable String owner, int left, int levels) {
    return copy(Objects.requireNonNull(Json.asObject(schema)), owner, left, levels);
  }

  /** The name of a definition's copy; null if it has no value of so few levels. */
  private @Nullable String copyOf(String name, int left, int levels) {
    if (left <= 0) {
      return null;
    }
    String copy =
        left == levels
            ? name
            : copyNames.computeIfAbsent(
                name + " " + left,
                unused -> OpenApiComponents.free(name + "_Level" + (levels - left + 1), taken));
    // A cycle through arrays alone meets this mark, and ends there.
    if (copies.putIfAbsent(copy, Optional.empty()) == null) {
      copies.put(copy, copy(definition(name), name, left, levels));
    }
    return Objects.requireNonNull(copies.get(copy)).isPresent() ? copy : null;
  }
}
