package dev.sealant.generator;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.validate.SchemaEvaluator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes documents near the edge of a schema. It follows the schema loosely or changes a sample, so
 * about as many are valid as not. It knows nothing of how the generator takes a schema apart.
 */
final class RandomDocuments {
  private static final int DEEPEST = 7;

  private final Random random;
  private final int stockScalars;
  private final List<Object> scalars = new ArrayList<>();
  private final List<String> keys = new ArrayList<>(List.of("stray", "", "x-a", "A b"));
  private final List<Object> samples = new ArrayList<>();

  RandomDocuments(long seed, boolean hugeIntegers, List<String> sampleTexts) {
    this.random = new Random(seed);
    scalars.addAll((List<?>) Json.parse("[null, true, false, 0, 1, -1, 2, 7, 1.5, 3000000000]"));
    Collections.addAll(scalars, "", "a", "text", "A-1", "1", "\u00e9\ud83d\ude00", "a b c");
    if (hugeIntegers) {
      // Networknt divides in doubles for multipleOf, so this is one that a double holds.
      scalars.add(new BigDecimal("100000000000000000000"));
    }
    stockScalars = scalars.size();
    for (String text : sampleTexts) {
      samples.add(Json.parse(text));
      learn(samples.get(samples.size() - 1));
    }
  }

  private void learn(Object json) {
    if (json instanceof String text && text.length() < 200) {
      scalars.add(text);
    }
    JsonValues.parts(json)
        .forEach(
            (key, part) -> {
              if (key instanceof String text) {
                keys.add(text);
              }
              learn(part);
            });
  }

  String next(Subschema schema) {
    boolean fromSample = !samples.isEmpty() && random.nextBoolean();
    Object document = fromSample ? pick(samples) : following(List.of(schema), 0);
    for (int changes = random.nextInt(2) + (fromSample ? 1 : 0); changes > 0; changes--) {
      document = changed(document);
    }
    return Json.compact(document);
  }

  private Object following(List<Subschema> schemas, int depth) {
    List<Keywords> all = new ArrayList<>();
    schemas.forEach(schema -> gather(schema, all));
    List<Kind> kinds = new ArrayList<>(Kind.all());
    for (Keywords each : all) {
      if (each.values() != null && !each.values().isEmpty()) {
        return Json.parse(Json.compact(pick(List.copyOf(each.values()))));
      }
      kinds.retainAll(each.kinds());
    }
    if (kinds.contains(Kind.OBJECT)
        && all.stream().anyMatch(it -> !it.objects().properties().isEmpty())) {
      kinds.addAll(Collections.nCopies(20, Kind.OBJECT));
    }
    Kind kind = kinds.isEmpty() || depth > 2 * DEEPEST ? Kind.NULL : pick(kinds);
    if (kind == Kind.OBJECT) {
      return object(all, depth);
    } else if (kind == Kind.ARRAY) {
      return array(all, depth);
    }
    List<Object> candidates = new ArrayList<>(scalars);
    for (Keywords each : all) {
      each.numbers().limits().forEach(limit -> candidates.add(limit.value()));
    }
    candidates.removeIf(each -> JsonValues.kind(each) != kind);
    Object value = pick(candidates);
    for (int tries = 0; tries < 30 && !fits(schemas, value); tries++) {
      value = pick(candidates);
    }
    return value;
  }

  private static boolean fits(List<Subschema> schemas, Object value) {
    return schemas.stream().allMatch(schema -> SchemaEvaluator.accepts(schema, value));
  }

  private void gather(Subschema schema, List<Keywords> all) {
    all.add(schema.keywords());
    Keywords.InPlace inPlace = schema.keywords().inPlace();
    inPlace.always().forEach(part -> gather(part, all));
    for (Alternatives union : inPlace.unions()) {
      // Now and then two branches at once, to find values that fit both.
      for (int count = random.nextInt(12) == 0 ? 2 : 1; count > 0; count--) {
        gather(pick(union.branches()), all);
      }
    }
    if (inPlace.condition() != null && random.nextInt(3) == 0) {
      Stream.of(inPlace.condition(), inPlace.then())
          .filter(Objects::nonNull)
          .forEach(it -> gather(it, all));
    } else if (inPlace.otherwise() != null) {
      gather(inPlace.otherwise(), all);
    }
  }

  private Object object(List<Keywords> all, int depth) {
    Set<String> chosen = new LinkedHashSet<>();
    for (Keywords each : all) {
      Keywords.ForObjects rules = each.objects();
      chosen.addAll(rules.required());
      List<String> named = List.copyOf(rules.properties().keySet());
      for (int count = depth < DEEPEST && !named.isEmpty() ? random.nextInt(4) : 0;
          count > 0;
          count--) {
        chosen.add(pick(named));
      }
      boolean describesOthers =
          !rules.patternProperties().isEmpty() || (named.isEmpty() && rules.additional() != null);
      if (describesOthers && depth < DEEPEST && random.nextInt(4) > 0) {
        chosen.add(pick(keys));
      }
    }
    Map<String, Object> object = Json.object();
    for (String key : chosen) {
      List<Subschema> schemas = new ArrayList<>();
      for (Keywords each : all) {
        int before = schemas.size();
        Stream.ofNullable(each.objects().properties().get(key)).forEach(schemas::add);
        each.objects().patternProperties().entrySet().stream()
            .filter(it -> it.getKey().isFoundIn(key))
            .forEach(it -> schemas.add(it.getValue()));
        if (schemas.size() == before && each.objects().additional() != null) {
          schemas.add(each.objects().additional());
        }
      }
      object.put(key, following(schemas, depth + 1));
    }
    return object;
  }

  private Object array(List<Keywords> all, int depth) {
    int least = all.stream().mapToInt(each -> each.arrays().size().min()).max().orElse(0);
    List<Object> array = new ArrayList<>();
    for (int size = Math.min(least, 8) + (depth < DEEPEST ? random.nextInt(3) : 0);
        array.size() < size; ) {
      List<Subschema> schemas =
          all.stream()
              .map(each -> each.arrays().item(array.size()))
              .filter(Objects::nonNull)
              .toList();
      array.add(following(schemas, depth + 1));
    }
    return array;
  }

  /** A copy with one change, at a depth of its choosing. */
  private Object changed(Object json) {
    Map<Object, Object> parts = JsonValues.parts(json);
    int choice = random.nextInt(12);
    if (!(json instanceof Map || json instanceof List) || choice == 0) {
      return replacement(json);
    }
    Object key = parts.isEmpty() ? null : pick(List.copyOf(parts.keySet()));
    if (key == null || choice == 1) {
      Object added = key != null && random.nextBoolean() ? parts.get(key) : replacement(null);
      parts.put(json instanceof Map ? pick(keys) : parts.size(), added);
    } else if (choice == 2) {
      parts.remove(key);
    } else {
      parts.put(key, changed(parts.get(key)));
    }
    return json instanceof Map ? parts : new ArrayList<>(parts.values());
  }

  private Object replacement(Object old) {
    return switch (random.nextInt(10)) {
      case 0 -> Json.object();
      case 1 -> List.of();
      case 2 -> Collections.singletonList(old);
      case 3 -> null;
      case 4, 5 ->
          old instanceof BigDecimal number && number.precision() < 15
              ? number.add(BigDecimal.valueOf(random.nextInt(3) - 1))
              : pick(scalars);
      case 6 -> old instanceof String text ? text + "x" : pick(scalars);
      default -> pick(random.nextBoolean() ? scalars.subList(0, stockScalars) : scalars);
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
