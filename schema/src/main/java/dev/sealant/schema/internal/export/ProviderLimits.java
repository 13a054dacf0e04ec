package dev.sealant.schema.internal.export;

import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds a whole schema to a provider's limits on recursion and size. It changes it in place. */
final class ProviderLimits {
  private static final int OPENAI_ENUM_VALUES = 1000;
  private static final int OPENAI_LONG_ENUM = 250;
  private static final int OPENAI_LONG_ENUM_CHARACTERS = 15_000;
  private static final int OPENAI_CHARACTERS = 120_000;
  private static final int OPENAI_PROPERTIES = 5000;
  private static final int OPENAI_LEVELS = 10;
  private static final int ANTHROPIC_OPTIONAL_KEYS = 24;
  private static final int ANTHROPIC_UNION_KEYS = 16;
  private static final int UNROLLED_LEVELS = 3;

  /** A part of the schema, where it is, and the definition that it is in. */
  private record Located(String place, @Nullable String definition, Map<String, Object> schema) {}

  private final String name;
  private final Map<String, Object> root;
  private final List<String> omissions;
  private final List<String> obstacles;

  ProviderLimits(
      String name, Map<String, Object> root, List<String> omissions, List<String> obstacles) {
    this.name = name;
    this.root = root;
    this.omissions = omissions;
    this.obstacles = obstacles;
  }

  void apply(Profile profile) {
    boolean oneObject = "object".equals(root.get("type"));
    switch (profile) {
      case GENERAL -> {}
      case OPENAI -> openAi();
      case ANTHROPIC -> anthropic();
      case GEMINI -> gemini();
    }
    if (!oneObject && profile == Profile.OPENAI) {
      obstacles.add(name + ": the root must be one object. Put it in a record.");
    } else if (!oneObject && profile != Profile.GEMINI) {
      omissions.add(
          name + ": the root is not one object, as some providers demand. Put it in a record.");
    }
  }

  private List<Located> parts() {
    List<Located> all = new ArrayList<>(List.of(new Located(name, null, root)));
    for (int i = 0; i < all.size(); i++) {
      Located parent = all.get(i);
      Subschemas.withChildren(
          parent.schema(),
          (step, child) -> {
            Map<String, Object> schema = Json.asObject(child);
            if (schema != null) {
              String place = StructuredOutput.placeOf(parent.place(), step);
              all.add(
                  new Located(
                      place, step.startsWith("/$defs/") ? place : parent.definition(), schema));
            }
            return child;
          });
    }
    return all;
  }

  private static Map<String, Object> members(Map<String, Object> schema, String keyword) {
    return Objects.requireNonNullElse(Json.asObject(schema.get(keyword)), Map.of());
  }

  private static List<?> list(Map<String, Object> schema, String keyword) {
    return schema.get(keyword) instanceof List<?> values ? values : List.of();
  }

  private static int characters(Collection<?> texts) {
    return texts.stream().mapToInt(each -> String.valueOf(each).length()).sum();
  }

  private void openAi() {
    int keys = 0;
    int values = 0;
    int characters = characters(members(root, "$defs").keySet());
    List<Located> parts = parts();
    for (Located part : parts) {
      keys += members(part.schema(), "properties").size();
      values += list(part.schema(), "enum").size();
      characters +=
          characters(members(part.schema(), "properties").keySet())
              + characters(list(part.schema(), "enum"));
    }
    parts.sort(Comparator.comparingInt(part -> -list(part.schema(), "enum").size()));
    for (Located part : parts) {
      List<?> choices = list(part.schema(), "enum");
      boolean tooLong =
          choices.size() > OPENAI_LONG_ENUM && characters(choices) > OPENAI_LONG_ENUM_CHARACTERS;
      // An enum of one is a tag, without which the variants would run together.
      if (choices.size() > 1
          && (tooLong || values > OPENAI_ENUM_VALUES || characters > OPENAI_CHARACTERS)) {
        values -= choices.size();
        characters -= characters(choices);
        SchemaSyntax.append(
            part.schema(), "description", "enum: " + Json.compact(part.schema().remove("enum")));
        omissions.add(part.place() + ": not enforced: an enum of " + choices.size() + " values");
      }
    }
    atMost(OPENAI_ENUM_VALUES, values, "enum values");
    atMost(OPENAI_CHARACTERS, characters, "characters in its names and enum values");
    atMost(OPENAI_PROPERTIES, keys, "keys");
    SchemaCycles cycles = new SchemaCycles(root);
    Map<String, Integer> depths = new HashMap<>();
    cycles
        .usedFirst(root)
        .forEach(each -> depths.put(each, depth(cycles.definition(each), depths)));
    atMost(OPENAI_LEVELS, depth(root, depths), "levels of objects");
  }

  /** How deeply objects nest, going round no cycle. */
  private static int depth(Map<String, Object> schema, Map<String, Integer> known) {
    String target = SchemaCycles.target(schema);
    if (target != null) {
      return known.getOrDefault(target, 0);
    }
    int[] deepest = {0};
    Subschemas.withChildren(
        schema,
        (step, child) -> {
          Map<String, Object> part = Json.asObject(child);
          if (part != null && !step.startsWith("/$defs/")) {
            deepest[0] = Math.max(deepest[0], depth(part, known));
          }
          return child;
        });
    return deepest[0] + (schema.containsKey("properties") ? 1 : 0);
  }

  private void atMost(int limit, long count, String what) {
    if (count > limit) {
      obstacles.add(
          name
              + ": it has "
              + count
              + " "
              + what
              + ", and the most is "
              + limit
              + ". Split the model.");
    }
  }

  private void anthropic() {
    SchemaCycles cycles = new SchemaCycles(root);
    List<String> recursive = cycles.recursive();
    if (!recursive.isEmpty()) {
      String names = String.join(", ", recursive);
      Optional<Map<String, Object>> unrolled = cycles.unrolled(root, UNROLLED_LEVELS);
      if (unrolled.isEmpty()) {
        obstacles.add(
            names
                + ": recursion is not allowed, and no value ends without it. Make the recursive component optional.");
        return;
      }
      root.clear();
      root.putAll(unrolled.get());
      omissions.add(
          names
              + ": recursion is not allowed, so a value has at most "
              + UNROLLED_LEVELS
              + " levels.");
    }
    long optional = 0;
    long unions = 0;
    SchemaCycles definitions = new SchemaCycles(root);
    for (Located part : parts()) {
      Map<String, Object> properties = members(part.schema(), "properties");
      optional += properties.size() - list(part.schema(), "required").size();
      for (String key : properties.keySet()) {
        Map<String, Object> property = members(properties, key);
        String target = SchemaCycles.target(property);
        Map<String, Object> schema = target == null ? property : definitions.definition(target);
        unions += list(schema, "anyOf").size() > 1 || schema.get("type") instanceof List ? 1 : 0;
      }
    }
    atMost(ANTHROPIC_OPTIONAL_KEYS, optional, "optional keys");
    atMost(ANTHROPIC_UNION_KEYS, unions, "keys that hold a union or allow null");
  }

  /** Gemini unrolls a cycle itself, and needs a key that it can leave out at the last level. */
  private void gemini() {
    SchemaCycles cycles = new SchemaCycles(root);
    for (Located part : parts()) {
      List<Object> required = new ArrayList<>(list(part.schema(), "required"));
      Map<String, Object> properties = members(part.schema(), "properties");
      String definition = part.definition();
      for (String key : properties.keySet()) {
        if (definition != null
            && cycles.leadsBack(members(properties, key), definition)
            && required.remove(key)) {
          part.schema().put("required", required);
          omissions.add(
              part.place() + "." + key + ": not enforced: required, because it is recursive");
        }
      }
    }
  }
}
