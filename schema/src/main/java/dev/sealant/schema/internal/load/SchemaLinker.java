package dev.sealant.schema.internal.load;

import dev.sealant.internal.report.Pointers;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes the graph of subschemas that a place reaches. A dynamic reference depends only on which
 * dynamic anchors were passed on the way, so a place gets one subschema for each such set, and the
 * graph has plain references alone.
 */
final class SchemaLinker {
  private static final int MOST_SUBSCHEMAS = 1_000_000;
  private static final int LONGEST_CHAIN = 400;
  private static final Pattern NAMED =
      Pattern.compile("(?s).*/(\\$defs|definitions|components/schemas|properties)/([^/]+)(.*)");

  /** For the name of each dynamic anchor, the outermost place that has it. */
  private record Key(SchemaFile file, String pointer, Map<String, String> scope) {}

  private final SchemaLoader loader;
  private final Map<Key, Subschema> linked = new HashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final List<Subschema> fresh = new ArrayList<>();
  private final List<Subschema> freshInOpenApi30 = new ArrayList<>();
  private final Map<Subschema, Integer> heights = new HashMap<>();

  SchemaLinker(SchemaLoader loader) {
    this.loader = loader;
  }

  Subschema link(SchemaLocation place) {
    try {
      Subschema schema = subschema(place, entering(place.file().top, Map.of()));
      while (!pending.isEmpty()) {
        pending.remove().run();
      }
      fresh.forEach(Inheritance::cutCycles);
      fresh.forEach(each -> height(each, 0));
      freshInOpenApi30.forEach(OneWayKeys::release);
      fresh.forEach(Discriminators::apply);
      return schema;
    } catch (RuntimeException e) {
      // No half-read subschema may be handed out by a later call.
      linked.values().removeAll(new HashSet<>(fresh));
      throw e;
    } finally {
      pending.clear();
      fresh.clear();
      freshInOpenApi30.clear();
    }
  }

  Subschema subschema(SchemaLocation place, Map<String, SchemaLocation> outer) {
    Map<String, SchemaLocation> scope = entering(place, outer);
    Map<String, String> labels = new HashMap<>();
    scope.forEach((name, anchor) -> labels.put(name, anchor.label()));
    return linked.computeIfAbsent(
        new Key(place.file(), place.pointer(), labels),
        unused -> {
          if (linked.size() > MOST_SUBSCHEMAS) {
            throw place.fault("there are more than " + MOST_SUBSCHEMAS + " subschemas.");
          }
          Subschema schema = named(place);
          fresh.add(schema);
          if (place.dialect().isOpenApi30()) {
            freshInOpenApi30.add(schema);
          }
          pending.add(() -> schema.define(new KeywordReader(loader, place, scope).read()));
          return schema;
        });
  }

  private static Subschema named(SchemaLocation place) {
    Object json = place.json();
    if (!(json instanceof Map || json instanceof Boolean)) {
      throw place.fault("a schema is an object, true or false.");
    }
    Matcher named = NAMED.matcher(place.pointer());
    if (named.matches()) {
      boolean isDefinition = !named.group(1).equals("properties") && named.group(3).isEmpty();
      return new Subschema(
          place.label(), Pointers.steps("/" + named.group(2)).get(0), isDefinition, json);
    }
    String file = place.file().label().replaceAll(".*/|(\\.schema)?\\.\\w+$", "");
    return new Subschema(
        place.label(), file.isEmpty() ? "value" : file, place.pointer().isEmpty(), json);
  }

  private static Map<String, SchemaLocation> entering(
      SchemaLocation place, Map<String, SchemaLocation> outer) {
    Map<String, SchemaLocation> own = place.file().dynamicAnchors.get(place.base());
    if (own == null) {
      return outer;
    }
    Map<String, SchemaLocation> scope = new HashMap<>(own);
    scope.putAll(outer);
    return scope;
  }

  /** Refuses a schema that comes back to itself, or goes on and on, without entering the value. */
  private int height(Subschema schema, int depth) {
    Integer height = heights.get(schema);
    if (height == null && depth <= LONGEST_CHAIN) {
      heights.put(schema, -1);
      height = 1;
      for (Subschema part : schema.keywords().appliedInPlace()) {
        height = Math.max(height, 1 + height(part, depth + 1));
      }
      heights.put(schema, height);
    }
    if (height == null || height > LONGEST_CHAIN) {
      throw SchemaLocation.fault(
          schema.location(), "its references and combinations are nested too deep.");
    } else if (height < 0) {
      throw SchemaLocation.fault(
          schema.location(),
          "it refers to itself: its references form a cycle with no object or array in between.");
    }
    return height;
  }
}
