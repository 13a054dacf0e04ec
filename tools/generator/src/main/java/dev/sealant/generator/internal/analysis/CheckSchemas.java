package dev.sealant.generator.internal.analysis;

import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.SharedSchema;
import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the parts of a schema that are left to check as JSON Schema 2020-12, whatever their draft.
 */
public final class CheckSchemas {
  private final Map<Subschema, SharedSchema> shared = new HashMap<>();
  private final Deque<Subschema> pending = new ArrayDeque<>();

  /** Some keywords of a schema; an empty list if it has none of them. */
  public List<Check> keywords(Subschema schema, String... names) {
    Map<String, Object> all = describe(schema);
    all.keySet().retainAll(Set.of(names));
    return all.isEmpty() ? List.of() : List.of(check(schema.location(), all));
  }

  /** All of a schema. */
  public Check whole(Subschema schema) {
    return check(schema.location(), describe(schema));
  }

  /** How a schema treats the keys that it does not name. */
  public Check otherKeys(Subschema schema) {
    Map<String, Object> all = describe(schema);
    all.keySet().retainAll(Set.of("properties", "patternProperties", "additionalProperties"));
    Map<String, Object> named = Json.asObject(all.get("properties"));
    if (named != null && all.containsKey("additionalProperties")) {
      named.replaceAll((key, checkedByItsType) -> true);
    } else {
      all.remove("properties");
    }
    return check(schema.location(), all);
  }

  /** What the Java type of a case leaves out, whatever its kind. */
  public List<Check> leftOver(Case single) {
    List<Check> checks = new ArrayList<>();
    List<Object> reasons = single.identity().reasons();
    boolean existing = single.sort() == Case.Sort.EXISTING;
    for (Object reason : existing ? reasons.subList(1, reasons.size()) : reasons) {
      if (reason instanceof OpenChoice choice) {
        checks.addAll(
            choice.keyword().equals("if")
                ? keywords(choice.holder(), "if", "then", "else")
                : keywords(choice.holder(), choice.keyword()));
      } else if (reason instanceof Subschema part) {
        checks.addAll(existing ? List.of(whole(part)) : keywords(part, "enum", "const"));
      }
    }
    return checks;
  }

  /** What the variants of a union leave out. */
  public List<Check> leftOver(Cases cases) {
    List<Check> checks = new ArrayList<>();
    for (Cases.Recheck recheck : cases.rechecks()) {
      for (OpenChoice choice : recheck.choices()) {
        String keyword = choice.keyword();
        if (recheck.branches().isEmpty()) {
          checks.addAll(
              keyword.equals("if")
                  ? keywords(choice.holder(), "if", "then", "else")
                  : keywords(choice.holder(), keyword));
        } else {
          List<Object> branches = all(recheck.branches());
          checks.add(
              check(
                  choice.holder().location(),
                  Json.object("if", Map.of("anyOf", branches), "then", Map.of("oneOf", branches))));
        }
      }
    }
    return checks;
  }

  private Check check(String place, Map<String, Object> keywords) {
    while (!pending.isEmpty()) {
      Subschema next = pending.remove();
      Objects.requireNonNull(shared.get(next)).keywords.putAll(describe(next));
    }
    return new Check(place, keywords);
  }

  private Object inner(Subschema schema) {
    Map<String, Object> json = describe(schema);
    return json.isEmpty() ? true : schema.keywords().kinds().isEmpty() ? (Object) false : json;
  }

  private List<Object> all(Collection<Subschema> schemas) {
    return schemas.stream().map(this::inner).toList();
  }

  private Map<String, Object> describe(Subschema schema) {
    Keywords keywords = schema.keywords();
    Map<String, Object> json = Json.object();
    if (keywords.kinds().isEmpty()) {
      return Json.object("not", Map.of());
    } else if (!keywords.kinds().equals(Kind.all()) || keywords.numbers().integer()) {
      json.put("type", type(keywords.kinds(), keywords.numbers().integer()));
    }
    Set<Object> values = keywords.values();
    if (values != null) {
      boolean one = values.size() == 1;
      json.put(one ? "const" : "enum", one ? values.iterator().next() : List.copyOf(values));
    }
    describeScalars(keywords, json);
    describeArrays(keywords.arrays(), json);
    describeObjects(keywords.objects(), json);
    describeInPlace(keywords.inPlace(), json);
    return json;
  }

  /** The value of {@code type}. */
  public static Object type(Set<Kind> kinds, boolean integer) {
    List<String> names =
        kinds.stream()
            .sorted()
            .map(kind -> kind == Kind.NUMBER && integer ? "integer" : kind.name())
            .map(name -> name.toLowerCase(Locale.ROOT))
            .toList();
    return names.size() == 1 ? names.get(0) : names;
  }

  private static void describeScalars(Keywords keywords, Map<String, Object> json) {
    for (Keywords.Limit limit : keywords.numbers().limits()) {
      String side = limit.lower() ? "inimum" : "aximum";
      json.put((limit.inclusive() ? "m" : "exclusiveM") + side, limit.value());
    }
    putIfPresent(json, "multipleOf", keywords.numbers().multipleOf());
    putCount(json, "Length", keywords.strings().length(), 0);
    EcmaPattern pattern = keywords.strings().pattern();
    putIfPresent(json, "pattern", pattern == null ? null : pattern.source());
    putIfPresent(json, "format", KindAnalysis.assertedFormat(keywords));
  }

  private void describeArrays(Keywords.ForArrays arrays, Map<String, Object> json) {
    putIfPresent(json, "prefixItems", all(arrays.prefix()));
    putSchema(json, "items", arrays.items());
    putSchema(json, "unevaluatedItems", arrays.unevaluated());
    putCount(json, "Items", arrays.size(), 0);
    if (arrays.contains() != null) {
      putSchema(json, "contains", arrays.contains());
      putCount(json, "Contains", arrays.contained(), 1);
    }
    putIfPresent(json, "uniqueItems", arrays.unique() ? true : null);
  }

  private void describeObjects(Keywords.ForObjects objects, Map<String, Object> json) {
    Map<String, Object> properties = Json.object();
    objects.properties().forEach((key, schema) -> properties.put(key, inner(schema)));
    putIfPresent(json, "properties", properties);
    Map<String, Object> patterns = Json.object();
    objects.patternProperties().forEach((key, schema) -> patterns.put(key.source(), inner(schema)));
    putIfPresent(json, "patternProperties", patterns);
    putSchema(json, "additionalProperties", objects.additional());
    putSchema(json, "unevaluatedProperties", objects.unevaluated());
    putSchema(json, "propertyNames", objects.propertyNames());
    putIfPresent(json, "required", objects.required());
    putCount(json, "Properties", objects.size(), 0);
    Map<String, Object> keyLists = Json.object();
    Map<String, Object> schemas = Json.object();
    objects
        .dependents()
        .forEach(
            (key, schema) -> {
              Map<String, Object> own = describe(schema);
              if (own.keySet().equals(Set.of("required"))) {
                keyLists.put(key, own.get("required"));
              } else {
                schemas.put(key, own);
              }
            });
    putIfPresent(json, "dependentRequired", keyLists);
    putIfPresent(json, "dependentSchemas", schemas);
  }

  private void describeInPlace(Keywords.InPlace inPlace, Map<String, Object> json) {
    putIfPresent(json, "$ref", inPlace.ref() == null ? null : reference(inPlace.ref()));
    putIfPresent(json, "allOf", all(inPlace.allOf()));
    for (Alternatives union : inPlace.unions()) {
      json.put(union.exclusive() ? "oneOf" : "anyOf", all(union.branches()));
    }
    putSchema(json, "not", inPlace.not());
    putSchema(json, "if", inPlace.condition());
    putSchema(json, "then", inPlace.then());
    putSchema(json, "else", inPlace.otherwise());
  }

  private SharedSchema reference(Subschema target) {
    return shared.computeIfAbsent(
        target,
        unused -> {
          pending.add(target);
          return new SharedSchema(target.name(), target.location());
        });
  }

  private void putSchema(Map<String, Object> json, String keyword, @Nullable Subschema schema) {
    putIfPresent(json, keyword, schema == null ? null : inner(schema));
  }

  private static void putCount(
      Map<String, Object> json, String unit, Keywords.Count count, int leastByDefault) {
    putIfPresent(json, "min" + unit, count.min() == leastByDefault ? null : count.min());
    putIfPresent(json, "max" + unit, count.max() == Keywords.Count.MANY ? null : count.max());
  }

  private static void putIfPresent(
      Map<String, Object> json, String keyword, @Nullable Object value) {
    if (value != null && !value.equals(List.of()) && !value.equals(Map.of())) {
      json.put(keyword, value);
    }
  }
}
