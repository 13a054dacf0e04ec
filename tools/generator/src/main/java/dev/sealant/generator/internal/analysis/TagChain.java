package dev.sealant.generator.internal.analysis;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a tagged union in conditionals: {@code "if": {"properties": {"kind": {"const": "a"}}}} with
 * a {@code then}, side by side in an {@code allOf} or one in the other's {@code else}.
 */
final class TagChain {
  /** An {@code if} that looks at nothing but the value of one key. */
  private record Test(String key, Set<Object> values) {}

  private final MadeUpSchemas madeUp;

  TagChain(MadeUpSchemas madeUp) {
    this.madeUp = madeUp;
  }

  /** The variants of an object, in which the conditionals on its tag are settled; or none. */
  List<Conjunction> variants(Conjunction object) {
    Map<String, List<Subschema>> byKey = new LinkedHashMap<>();
    for (Subschema part : object.parts()) {
      if (!object.isDecided(part)) {
        collect(part, byKey);
      }
    }
    for (Map.Entry<String, List<Subschema>> each : byKey.entrySet()) {
      if (object.requiredKeys().contains(each.getKey()) && isWorthIt(object, each.getValue())) {
        return variants(object, each.getKey(), each.getValue());
      }
    }
    return List.of();
  }

  private static void collect(Subschema conditional, Map<String, List<Subschema>> byKey) {
    Test test = testOf(conditional);
    Subschema otherwise = conditional.keywords().inPlace().otherwise();
    if (test != null) {
      byKey.computeIfAbsent(test.key(), unused -> new ArrayList<>()).add(conditional);
      if (otherwise != null) {
        otherwise.outline().parts().forEach(part -> collect(part, byKey));
      }
    }
  }

  /** One conditional that only tightens the keys that are there anyway is better left a check. */
  private static boolean isWorthIt(Conjunction object, List<Subschema> conditionals) {
    Subschema then = conditionals.get(0).keywords().inPlace().then();
    return conditionals.size() > 1
        || (then != null && !object.keys().containsAll(then.outline().keys()));
  }

  private static @Nullable Test testOf(Subschema conditional) {
    Subschema condition = conditional.keywords().inPlace().condition();
    if (condition == null || !condition.outline().kinds().contains(Kind.OBJECT)) {
      return null;
    }
    Conjunction schemas = Conjunction.of(condition);
    if (schemas.keys().size() != 1 || !schemas.keywords().allMatch(TagChain::namesKeysOnly)) {
      return null;
    }
    String key = schemas.keys().iterator().next();
    List<Object> values = schemas.member(key).listedValues();
    return values == null ? null : new Test(key, new LinkedHashSet<>(values));
  }

  private static boolean namesKeysOnly(Keywords keywords) {
    Keywords.ForObjects objects = keywords.objects();
    return keywords.values() == null
        && keywords.appliedInPlace().equals(keywords.inPlace().always())
        && objects.size().equals(Keywords.Count.ANY)
        && objects.patternProperties().isEmpty()
        && objects.additional() == null
        && objects.unevaluated() == null
        && objects.propertyNames() == null;
  }

  private List<Conjunction> variants(Conjunction object, String key, List<Subschema> conditionals) {
    List<Set<Object>> tests =
        conditionals.stream().map(each -> Objects.requireNonNull(testOf(each)).values()).toList();
    List<Object> tested = tests.stream().flatMap(Set::stream).distinct().toList();
    List<Object> listed = object.member(key).listedValues();
    // Tags that pass the same tests are one variant.
    Map<List<Boolean>, List<Object>> groups = new LinkedHashMap<>();
    for (Object tag : listed != null ? listed : tested) {
      List<Boolean> results = tests.stream().map(values -> values.contains(tag)).toList();
      groups.computeIfAbsent(results, unused -> new ArrayList<>()).add(tag);
    }
    List<Conjunction> variants = new ArrayList<>();
    for (List<Object> tags : groups.values()) {
      variants.add(
          settled(object.narrowed(madeUp.withMember(key, Map.of("enum", tags))), key, tags.get(0)));
    }
    if (listed == null) {
      Subschema other = madeUp.withMember(key, Map.of("not", Map.of("enum", tested)));
      variants.add(settled(object.narrowed(other), key, null));
    }
    return variants;
  }

  /** Takes the {@code then} or the {@code else} of each test. A null tag passes none. */
  private static Conjunction settled(Conjunction variant, String key, @Nullable Object tag) {
    Conjunction result = variant;
    for (int i = 0; i < result.parts().size(); i++) {
      Subschema part = result.parts().get(i);
      Test test = result.isDecided(part) ? null : testOf(part);
      if (test != null && test.key().equals(key)) {
        Keywords.InPlace inPlace = part.keywords().inPlace();
        Subschema taken = test.values().contains(tag) ? inPlace.then() : inPlace.otherwise();
        result = taken == null ? result.deciding(part) : result.deciding(part).and(taken);
      }
    }
    return result;
  }
}
