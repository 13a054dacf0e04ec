package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.rule.TooCostly;
import dev.sealant.internal.token.Limits;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Walks a value and a schema once, and gives the fault, or null for a valid value. It remembers
 * costly results, so the work is linear in the value however the schema's branches overlap. Values
 * are maps, lists, strings, numbers, booleans and null. An instance serves one document.
 */
public final class SchemaEvaluator {
  /** A result that took fewer steps is as cheap to work out again as to keep. */
  private static final int WORTH_KEEPING = 64;

  /** A walk that goes deeper starts again on a stack of its own. */
  private static final int LEVELS_ON_ANY_STACK = 200;

  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final Mismatch VALID = value -> List.of();
  private static final int MOST_ISSUES = Limits.DEFAULT.issues();

  private final Map<Subschema, IdentityHashMap<@Nullable Object, Mismatch>> kept = new HashMap<>();
  private final IdentityHashMap<Object, String> fingerprints = new IdentityHashMap<>(1);
  private final Map<String, String> numbered = new HashMap<>();
  private long steps;
  private int levelsLeft;

  /** The match under way, for the issue if it turns out too costly. */
  private String matching = "";

  private String matchingPattern = "";

  SchemaEvaluator() {}

  /** Throws {@link TooCostly} if a pattern can't be matched in linear time. */
  public static boolean accepts(Subschema schema, @Nullable Object value) {
    return new SchemaEvaluator().fitsAtAnyDepth(schema, value);
  }

  /** The issues of a value, with pointers from it and no positions; none if it is valid. */
  public static List<Issue> issues(Subschema schema, @Nullable Object value) {
    return new SchemaEvaluator().issues(schema, value, () -> new PlacedValue(value));
  }

  List<Issue> issues(Subschema schema, @Nullable Object value, Supplier<PlacedValue> placed) {
    try {
      return atAnyDepth(
          () -> {
            Mismatch fault = check(schema, value);
            return fault == null ? List.of() : placed.get().explain(fault);
          });
    } catch (TooCostly e) {
      PlacedValue root = placed.get();
      PlacedValue text = Objects.requireNonNullElse(root.find(matching), root);
      Phrase named =
          e.limit()
              .variant("limit.pattern.named")
              .part("pattern", Echo.escaped(matchingPattern, 200));
      return List.of(text.issue(LimitMessages.limit(named)));
    }
  }

  private <T> T atAnyDepth(Supplier<T> walk) {
    try {
      levelsLeft = LEVELS_ON_ANY_STACK;
      return walk.get();
    } catch (TooDeep | StackOverflowError e) {
      levelsLeft = Integer.MAX_VALUE;
      return LargeStack.call(walk);
    }
  }

  /** How many schemas have been applied to values so far. */
  long steps() {
    return steps;
  }

  boolean fitsAtAnyDepth(Subschema schema, @Nullable Object value) {
    return atAnyDepth(() -> fits(schema, value));
  }

  /** For use within a walk. */
  boolean fits(Subschema schema, @Nullable Object value) {
    return recall(schema, value) == null;
  }

  /** Checks a value that other branches may put to the same schema. */
  @Nullable Mismatch recall(Subschema schema, @Nullable Object value) {
    IdentityHashMap<@Nullable Object, Mismatch> results = kept.isEmpty() ? null : kept.get(schema);
    Mismatch known = results == null ? null : results.get(value);
    if (known != null) {
      steps++;
      return known.equals(VALID) ? null : known;
    }
    long before = steps;
    Mismatch fault = check(schema, value);
    if (steps - before > WORTH_KEEPING) {
      kept.computeIfAbsent(schema, unused -> new IdentityHashMap<>())
          .put(value, fault == null ? VALID : fault);
    }
    return fault;
  }

  private @Nullable Mismatch check(Subschema schema, @Nullable Object value) {
    steps++;
    Keywords keywords = schema.keywords();
    Kind kind = JsonValues.kind(value);
    if (!keywords.kinds().contains(kind) || !isListed(keywords.values(), kind, value)) {
      return Mismatch.of(at -> KeywordFindings.wrongValue(schema, at));
    }
    if (--levelsLeft < 0) {
      throw new TooDeep();
    }
    MismatchList faults = new MismatchList();
    if (value instanceof String text) {
      faults.add(string(keywords.strings(), text));
    } else if (value instanceof Number number) {
      faults.add(number(schema, JsonValues.decimal(number)));
    } else if (value instanceof Map<?, ?> members) {
      object(keywords.objects(), members, faults);
    } else if (value instanceof List<?> elements) {
      array(keywords.arrays(), elements, faults);
    }
    inPlace(schema, value, faults);
    if (keywords.objects().unevaluated() != null || keywords.arrays().unevaluated() != null) {
      unevaluated(schema, value, faults);
    }
    levelsLeft++;
    return faults.of(schema);
  }

  private static boolean isListed(@Nullable Set<Object> values, Kind kind, @Nullable Object value) {
    if (values == null) {
      return true;
    }
    return (kind == Kind.OBJECT || kind == Kind.ARRAY)
        ? values.stream().anyMatch(each -> JsonValues.equal(each, value))
        : values.contains(JsonValues.canonical(value));
  }

  private @Nullable Mismatch string(Keywords.ForStrings rules, String text) {
    EcmaPattern pattern = rules.pattern();
    String format = rules.assertsFormat() ? rules.format() : null;
    steps += text.length() / 16;
    if (!rules.length().isAny() && !rules.length().allows(JsonValues.size(text))) {
      return Mismatch.of(at -> KeywordFindings.size(rules.length(), at));
    } else if ((format != null && !StringFormats.accepts(format, text))
        || (pattern != null && !matches(pattern, text))) {
      return Mismatch.of(at -> KeywordFindings.wrongText(rules, at));
    }
    return null;
  }

  boolean matches(EcmaPattern pattern, String text) {
    matching = text;
    matchingPattern = pattern.source();
    return pattern.isFoundIn(text);
  }

  private static @Nullable Mismatch number(Subschema schema, BigDecimal number) {
    Keywords.ForNumbers rules = schema.keywords().numbers();
    if (rules.integer() && number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
      return Mismatch.of(at -> KeywordFindings.wrongValue(schema, at));
    }
    for (Keywords.Limit limit : rules.limits()) {
      if (!limit.allows(number)) {
        return Mismatch.of(at -> KeywordFindings.bound(limit, at));
      }
    }
    BigDecimal step = rules.multipleOf();
    return step == null || number.remainder(step).signum() == 0
        ? null
        : Mismatch.of(at -> KeywordFindings.noMultiple(step, at));
  }

  private void object(Keywords.ForObjects rules, Map<?, ?> members, MismatchList faults) {
    if (!rules.size().allows(members.size())) {
      faults.add(Mismatch.of(at -> KeywordFindings.size(rules.size(), at)));
    }
    for (String key : rules.required()) {
      if (!members.containsKey(key)) {
        faults.add(at -> List.of(at.lacks(key, Messages.DEFAULT.missingField(key), at)));
      }
    }
    for (Map.Entry<String, Subschema> dependent : rules.dependents().entrySet()) {
      faults.add(
          members.containsKey(dependent.getKey()) ? recall(dependent.getValue(), members) : null);
    }
    for (Map.Entry<?, ?> member : members.entrySet()) {
      if (faults.count() > MOST_ISSUES) {
        return;
      }
      member(rules, (String) member.getKey(), member.getValue(), faults);
    }
  }

  private void member(
      Keywords.ForObjects rules, String key, @Nullable Object value, MismatchList faults) {
    steps++;
    Mismatch badKey = rules.propertyNames() == null ? null : check(rules.propertyNames(), key);
    if (badKey != null) {
      Mismatch asKey = at -> at.key().explain(badKey);
      faults.add(key, asKey);
    }
    Subschema named = rules.properties().get(key);
    boolean known = named != null;
    faults.add(key, named == null ? null : check(named, value));
    if (!rules.patternProperties().isEmpty()) {
      for (Map.Entry<EcmaPattern, Subschema> each : rules.patternProperties().entrySet()) {
        if (matches(each.getKey(), key)) {
          known = true;
          faults.add(key, check(each.getValue(), value));
        }
      }
    }
    if (!known && rules.additional() != null) {
      other(rules.additional(), key, value, faults);
    }
  }

  /** Checks a member that no schema names, or an element. */
  private void other(
      Subschema schema, Object keyOrIndex, @Nullable Object value, MismatchList faults) {
    Mismatch fault = check(schema, value);
    if (fault != null && schema.outline().kinds().isEmpty()) {
      faults.refuse(keyOrIndex);
    } else {
      faults.add(keyOrIndex, fault);
    }
  }

  private void array(Keywords.ForArrays rules, List<?> elements, MismatchList faults) {
    if (!rules.size().allows(elements.size())) {
      faults.add(at -> List.of(KeywordFindings.arraySize(rules, at)));
    }
    int index = 0;
    int contained = 0;
    Set<String> seen = rules.unique() && elements.size() > 1 ? new HashSet<>() : null;
    for (Object element : elements) {
      Subschema item = rules.item(index);
      if (faults.count() > MOST_ISSUES) {
        return;
      } else if (item != null) {
        other(item, index, element, faults);
      }
      // Unlike lists and maps, strings stay cheap in a hash set when their hash codes collide.
      if (seen != null && !seen.add(fingerprint(element))) {
        faults.add(index, Mismatch.of(at -> Messages.DEFAULT.duplicateElement()));
        seen = null;
      }
      contained += rules.contains() != null && fits(rules.contains(), element) ? 1 : 0;
      index++;
    }
    if (rules.contains() != null && !rules.contained().allows(contained)) {
      int found = contained;
      faults.add(Mismatch.of(at -> KeywordFindings.contained(rules.contained(), found)));
    }
  }

  /**
   * A text that only equal values share. An object or array is numbered once, however deep it is.
   */
  private String fingerprint(@Nullable Object value) {
    steps++;
    if (!(value instanceof Map || value instanceof List)) {
      return value instanceof String text
          ? text.length() + ":" + text
          : JsonValues.canonical(value) + ";";
    }
    String known = fingerprints.get(value);
    if (known == null) {
      StringBuilder parts = new StringBuilder(value instanceof Map ? "{" : "[");
      new TreeMap<>(JsonValues.parts(value))
          .forEach((key, each) -> parts.append(fingerprint(key)).append(fingerprint(each)));
      known = numbered.computeIfAbsent(parts.toString(), unused -> "#" + numbered.size() + ";");
      fingerprints.put(value, known);
    }
    return known;
  }

  private void inPlace(Subschema schema, @Nullable Object value, MismatchList faults) {
    Keywords.InPlace rules = schema.keywords().inPlace();
    if (rules.ref() != null) {
      faults.add(recall(rules.ref(), value));
    }
    for (int i = 0; i < rules.allOf().size(); i++) {
      faults.add(recall(rules.allOf().get(i), value));
    }
    for (int i = 0; i < rules.unions().size(); i++) {
      faults.add(union(schema, rules.unions().get(i), value));
    }
    if (rules.condition() != null) {
      Subschema chosen = fits(rules.condition(), value) ? rules.then() : rules.otherwise();
      faults.add(chosen == null ? null : recall(chosen, value));
    }
    if (rules.not() != null && fits(rules.not(), value)) {
      faults.add(at -> List.of(KeywordFindings.negation(schema, at)));
    }
  }

  private @Nullable Mismatch union(Subschema schema, Alternatives union, @Nullable Object value) {
    Object tag = null;
    if (value instanceof Map<?, ?> members) {
      tag = members.get(union.tagKey());
    } else if (value instanceof List<?> list && union.tagKey().equals(0) && !list.isEmpty()) {
      tag = list.get(0);
    }
    boolean tagged = tag instanceof String || tag instanceof Number || tag instanceof Boolean;
    Kind kind = JsonValues.kind(value);
    int fitting = 0;
    for (Subschema branch : tagged ? union.taking(JsonValues.canonical(tag)) : union.branches()) {
      if (branch.outline().kinds().contains(kind) && fits(branch, value)) {
        if (!union.exclusive()) {
          return null;
        }
        fitting++;
      }
    }
    return fitting == 1
        ? null
        : at -> new UnionIssues(this, schema, union.exclusive(), at).of(union.branches());
  }

  private void unevaluated(Subschema schema, @Nullable Object value, MismatchList faults) {
    Keywords keywords = schema.keywords();
    Subschema rest =
        value instanceof Map ? keywords.objects().unevaluated() : keywords.arrays().unevaluated();
    if (rest != null) {
      Map<Object, Object> left = JsonValues.parts(value);
      removeEvaluated(schema, value, left, new HashSet<>(Set.of(schema)));
      left.forEach((keyOrIndex, each) -> other(rest, keyOrIndex, each, faults));
    }
  }

  /**
   * Removes the members or elements that a schema, and those that apply with it, have a say on. A
   * part that must fit counts even if it doesn't: its own fault is reported, and is enough.
   */
  private void removeEvaluated(
      Subschema schema, @Nullable Object value, Map<Object, Object> left, Set<Subschema> seen) {
    Keywords own = schema.keywords();
    Subschema contains = own.arrays().containsEvaluates() ? own.arrays().contains() : null;
    left.entrySet()
        .removeIf(
            part ->
                part.getKey() instanceof String key
                    ? own.objects().additional() != null || names(own.objects(), key)
                    : own.arrays().item((Integer) part.getKey()) != null
                        || (contains != null && fits(contains, part.getValue())));
    Keywords.InPlace inPlace = own.inPlace();
    List<@Nullable Subschema> applied = new ArrayList<>(inPlace.always());
    for (Alternatives union : inPlace.unions()) {
      List<Subschema> fitting = union.branches().stream().filter(it -> fits(it, value)).toList();
      applied.addAll(fitting.isEmpty() ? union.branches() : fitting);
    }
    if (inPlace.condition() != null && fits(inPlace.condition(), value)) {
      Collections.addAll(applied, inPlace.condition(), inPlace.then());
    } else {
      applied.add(inPlace.otherwise());
    }
    if (value instanceof Map<?, ?> members) {
      own.objects()
          .dependents()
          .forEach((key, it) -> applied.add(members.containsKey(key) ? it : null));
    }
    for (Subschema part : applied) {
      if (part != null && seen.add(part)) {
        Keywords inner = part.keywords();
        if ((value instanceof Map ? inner.objects().unevaluated() : inner.arrays().unevaluated())
            != null) {
          left.clear();
        }
        removeEvaluated(part, value, left, seen);
      }
    }
  }

  /** Whether these rules name a key, or match it by a pattern. */
  boolean names(Keywords.ForObjects rules, String key) {
    return rules.properties().containsKey(key)
        || rules.patternProperties().keySet().stream().anyMatch(each -> matches(each, key));
  }
}
