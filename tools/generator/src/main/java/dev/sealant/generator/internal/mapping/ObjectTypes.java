package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.analysis.Cases;
import dev.sealant.generator.internal.analysis.Conjunction;
import dev.sealant.generator.internal.plan.Check;
import dev.sealant.generator.internal.plan.Component;
import dev.sealant.generator.internal.plan.Declaration;
import dev.sealant.generator.internal.plan.Documentation;
import dev.sealant.generator.internal.plan.JavaType;
import dev.sealant.generator.internal.plan.RecordDeclaration;
import dev.sealant.generator.internal.plan.ValueType;
import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The Java types of objects: a record, or a map where the schema names no key. */
final class ObjectTypes {
  private static final int LONGEST_KEY = 10_000;

  /** Patterns that are found in every key. */
  private static final Set<String> ANY_KEY = Set.of("", ".*", "^", "^.*", ".*$");

  private final TypePlanner planner;

  ObjectTypes(TypePlanner planner) {
    this.planner = planner;
  }

  boolean isRecord(Conjunction object) {
    return !componentKeys(object).isEmpty() || isClosed(object);
  }

  private List<String> componentKeys(Conjunction object) {
    return object.keys().stream()
        .filter(key -> canBeNamed(key) && !planner.splitter.isForbidden(object, key))
        .toList();
  }

  /** To Jackson, {@code @JsonProperty("")} means the component's own name. */
  private static boolean canBeNamed(String key) {
    return !key.isEmpty() && key.length() <= LONGEST_KEY;
  }

  private static boolean hasUnnameableKey(Conjunction object) {
    return !object.keys().stream().allMatch(ObjectTypes::canBeNamed);
  }

  private boolean isClosed(Conjunction object) {
    return !hasUnnameableKey(object)
        && (planner.kinds.acceptsNothing(otherValues(object))
            || !planner.kinds.kinds(keyNames(object)).contains(Kind.STRING));
  }

  /** What every key that is not named must hold, by the parts that have no patterns. */
  private static Conjunction otherValues(Conjunction object) {
    return Conjunction.of(
        object.parts().stream()
            .filter(part -> part.keywords().objects().patternProperties().isEmpty())
            .map(Conjunction::otherKeys)
            .filter(Objects::nonNull)
            .toList(),
        "");
  }

  private static Conjunction keyNames(Conjunction object) {
    return Conjunction.of(
        object.keywords().map(it -> it.objects().propertyNames()).filter(Objects::nonNull).toList(),
        object.place());
  }

  void fill(RecordDeclaration record, Conjunction object) {
    Set<String> required = object.requiredKeys();
    for (String key : componentKeys(object)) {
      Cases value = planner.splitter.split(object.member(key));
      Documentation documentation = SchemaWords.documentation(value);
      ValueType type = planner.typeOf(value);
      Declaration declared = type.declaration();
      if (declared != null && declared.definition == null) {
        // The component has the same words.
        declared.documentation = Documentation.NONE;
      }
      record.components.add(
          new Component(Component.Role.KEY, key, type, required.contains(key), documentation));
    }
    if (!isClosed(object)) {
      ValueType extras = ValueType.of(otherMembers(object, record.checks));
      record.components.add(Component.of(Component.Role.EXTRAS, "extra", extras));
    }
    for (Subschema part : object.parts()) {
      record.checks.addAll(planner.checks.keywords(part, "minProperties", "maxProperties"));
    }
    record.checks.addAll(checks(object));
  }

  ValueType map(Conjunction object) {
    List<Check> checks = new ArrayList<>();
    JavaType.MapOf map = otherMembers(object, checks);
    if (map.value().type().equals(new JavaType.Tree(""))) {
      map = new JavaType.MapOf(map.key(), map.value().withType(new JavaType.Tree(object.place())));
    }
    checks.addAll(checks(object));
    return new ValueType(
        map, false, ScalarTypes.size(object.count(each -> each.objects().size())), checks);
  }

  private List<Check> checks(Conjunction object) {
    List<Check> checks = new ArrayList<>();
    for (Subschema part : object.parts()) {
      Keywords.ForObjects own = part.keywords().objects();
      if (hasUnnameableKey(object)
          || (own.unevaluated() != null && Conjunction.otherKeys(part) == null)) {
        checks.add(planner.checks.whole(part));
      } else {
        checks.addAll(planner.checks.keywords(part, "dependentRequired", "dependentSchemas"));
      }
    }
    Map<String, Object> forbidden = Json.object();
    for (String key : object.keys()) {
      if (planner.splitter.isForbidden(object, key)) {
        forbidden.put(key, false);
      }
    }
    if (!forbidden.isEmpty() && !isClosed(object)) {
      checks.add(Check.of(object.place(), "properties", forbidden));
    }
    return checks;
  }

  /** The map for the keys that are not named. It adds what that map cannot state to the checks. */
  private JavaType.MapOf otherMembers(Conjunction object, List<Check> checks) {
    ValueType key = planner.keyType(keyNames(object));
    Conjunction common = otherValues(object);
    List<Subschema> patterned =
        object.parts().stream()
            .filter(part -> !part.keywords().objects().patternProperties().isEmpty())
            .toList();
    if (hasUnnameableKey(object)) {
      return new JavaType.MapOf(key, ValueType.of(new JavaType.Tree(object.place())));
    } else if (patterned.isEmpty()) {
      return new JavaType.MapOf(key, planner.typeOf(planner.splitter.split(common)));
    }
    Subschema first = patterned.get(0);
    Keywords.ForObjects own = first.keywords().objects();
    List<Conjunction> options = new ArrayList<>();
    own.patternProperties().values().forEach(schema -> options.add(common.and(schema)));
    Conjunction unmatched = own.additional() == null ? common : common.and(own.additional());
    EcmaPattern pattern = own.patternProperties().keySet().iterator().next();
    boolean onlyMatches = planner.kinds.acceptsNothing(unmatched);
    if (patterned.size() == 1 && options.size() == 1 && key.declaration() == null) {
      if (ANY_KEY.contains(pattern.source())) {
        return new JavaType.MapOf(key, planner.typeOf(planner.splitter.split(options.get(0))));
      } else if (onlyMatches && key.type() instanceof JavaType.Existing) {
        return new JavaType.MapOf(
            ScalarTypes.withPattern(key, pattern, first.location()),
            planner.typeOf(planner.splitter.split(options.get(0))));
      }
    }
    if (!onlyMatches) {
      options.add(unmatched);
    }
    patterned.forEach(part -> checks.add(planner.checks.otherKeys(part)));
    for (Subschema part : object.parts()) {
      // The covering cases below leave overlaps unchecked, also those of what all values must fit.
      if (!patterned.contains(part) && !planner.splitter.split(common).rechecks().isEmpty()) {
        checks.add(planner.checks.whole(part));
      }
    }
    return new JavaType.MapOf(key, planner.typeOf(planner.splitter.covering(options)));
  }
}
