package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Alternatives;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.regex.CorrectedPatterns;
import dev.sealant.schema.internal.validate.StringFormats;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns two versions of a schema into terms. Subschemas that say the same, at every depth, get the
 * same {@link Term.Ref}, so the search passes over whatever has not changed.
 */
final class TermBuilder {
  /** The comment by which an export says that the reader checks more than the schema can. */
  private static final String ALSO_CHECKED = "Also checked: ";

  /** The comment by which an export says that it knows nothing of a value. */
  private static final String FOREIGN = "Read by the mapper: ";

  /** Past this many subschemas in all rounds together, nothing is shared. */
  private static final int MOST_COMPARED = 1_000_000;

  private final List<Subschema> referred = new ArrayList<>();
  private final Term.Ref undivided = new Term.Ref(null, Term.FALSE);
  private final Map<Subschema, Term.Ref> refs = new HashMap<>();

  /**
   * The values that some {@code enum} or {@code const} allows, as opposed to under a {@code not}.
   */
  private final Set<Object> allowed = new HashSet<>();

  private Set<Object> mentioned = allowed;

  /** Starts with all subschemas alike, and tells them apart until a round finds no more. */
  TermBuilder(Subschema first, Subschema second) {
    ref(first);
    ref(second);
    // This finds every subschema, and every allowed value.
    for (int i = 0; i < referred.size(); i++) {
      term(referred.get(i));
    }
    int classes = 0;
    for (int round = 1; ; round++) {
      Map<Object, Term.Ref> alike = new HashMap<>();
      Map<Subschema, Term.Ref> next = new HashMap<>();
      for (Subschema each : referred) {
        String name = each.isDefinition() && !each.location().equals("#") ? each.name() : null;
        boolean tooLong = round > 2 && (long) round * referred.size() > MOST_COMPARED;
        Object content = tooLong ? each : Arrays.asList(name, term(each));
        next.put(each, alike.computeIfAbsent(content, unused -> new Term.Ref(name, Term.FALSE)));
      }
      refs.putAll(next);
      if (alike.size() == classes) {
        break;
      }
      classes = alike.size();
    }
    referred.forEach(each -> ref(each).resolve(term(each)));
  }

  Term.Ref ref(Subschema schema) {
    return refs.computeIfAbsent(
        schema,
        unused -> {
          referred.add(schema);
          return undivided;
        });
  }

  /** The schema of a part of the value. As a reference it is cheap to hash, however large it is. */
  private Term inner(Subschema schema) {
    return schema.keywords().kinds().isEmpty() ? Term.FALSE : ref(schema);
  }

  private Term term(@Nullable Subschema schema) {
    if (schema == null) {
      return Term.TRUE;
    }
    Keywords own = schema.keywords();
    List<Term> terms = new ArrayList<>();
    if (own.kinds().size() < Kind.values().length) {
      terms.add(new Term.Kinds(own.kinds()));
    }
    if (own.values() != null) {
      mentioned.addAll(own.values());
      terms.add(choices(own.values()));
    }
    scalars(own.numbers(), own.strings(), terms);
    Subschema content = own.strings().content();
    if (content != null) {
      String text = "The JSON inside the string has a schema";
      terms.add(Terms.only(Kind.STRING, new Term.Opaque(text, ref(content))));
    }
    array(own.arrays(), terms);
    object(schema, terms);
    inPlace(own.inPlace(), terms);
    String comment = Objects.requireNonNullElse(schema.text("$comment"), "");
    for (String note : comment.split("; (?=" + FOREIGN + "|" + ALSO_CHECKED + ")", -1)) {
      if (note.startsWith(FOREIGN) || note.startsWith(ALSO_CHECKED)) {
        // The same name may stand for another bean or deserializer in another version.
        terms.add(new Term.Opaque(note, note.startsWith(FOREIGN) ? schema : ALSO_CHECKED));
      }
    }
    unevaluated(schema, terms);
    return Terms.all(terms);
  }

  private static Term choices(Set<Object> values) {
    List<Object> scalars = new ArrayList<>(values);
    List<Term> options = new ArrayList<>();
    scalars.removeIf(
        it -> (it instanceof Map || it instanceof List) && options.add(Terms.equalTo(it)));
    options.add(Terms.among(scalars));
    return options.size() == 1 ? options.get(0) : new Term.Any(options);
  }

  private static void scalars(
      Keywords.ForNumbers numbers, Keywords.ForStrings strings, List<Term> terms) {
    Stream.of(numbers.integer() ? BigDecimal.ONE : null, numbers.multipleOf())
        .filter(Objects::nonNull)
        .forEach(step -> terms.add(new Term.Multiple(step.stripTrailingZeros())));
    for (Keywords.Limit each : numbers.limits()) {
      terms.add(new Term.Bound(each.value().stripTrailingZeros(), each.lower(), each.inclusive()));
    }
    size(Kind.STRING, strings.length(), terms);
    if (strings.format() != null
        && strings.assertsFormat()
        && StringFormats.isKnown(strings.format())) {
      terms.add(new Term.Format(strings.format()));
    }
    if (strings.pattern() != null) {
      String current = CorrectedPatterns.current(strings.pattern().source());
      boolean same = current.equals(strings.pattern().source());
      terms.add(new Term.Matches(same ? strings.pattern() : new EcmaPattern(current)));
    }
  }

  private static void size(Kind kind, Keywords.Count count, List<Term> terms) {
    if (count.min() > 0) {
      terms.add(new Term.Size(kind, count.min(), true));
    }
    if (count.max() < Keywords.Count.MANY) {
      terms.add(new Term.Size(kind, count.max(), false));
    }
  }

  private void array(Keywords.ForArrays rules, List<Term> terms) {
    Map<Object, Subschema> positions = new LinkedHashMap<>();
    rules.prefix().forEach(each -> positions.put(positions.size(), each));
    if (!positions.isEmpty()) {
      listed(Kind.ARRAY, positions, terms);
    }
    if (rules.items() != null) {
      terms.add(new Term.Rest(positions.size(), inner(rules.items())));
    }
    size(Kind.ARRAY, rules.size(), terms);
    if (rules.unique()) {
      terms.add(new Term.Unique());
    }
    Keywords.Count count = rules.contained();
    if (rules.contains() != null && count.min() > 0) {
      terms.add(
          Terms.only(Kind.ARRAY, Terms.not(new Term.Rest(0, Terms.not(ref(rules.contains()))))));
    }
    if (rules.contains() != null && (count.min() > 1 || count.max() < Keywords.Count.MANY)) {
      String text = "The count of elements that fit \"contains\" is limited";
      terms.add(
          Terms.only(Kind.ARRAY, new Term.Opaque(text, List.of(count, ref(rules.contains())))));
    }
  }

  private void listed(Kind kind, Map<?, Subschema> parts, List<Term> terms) {
    Map<Object, Object> defaults = new HashMap<>();
    parts.forEach(
        (key, each) ->
            each.outline().parts().stream()
                .map(part -> JsonValues.parts(part.source()))
                .filter(source -> source.containsKey("default"))
                .forEach(
                    source ->
                        defaults.putIfAbsent(key, JsonValues.canonical(source.get("default")))));
    terms.add(new Term.Listed(kind, defaults));
    parts.forEach((key, each) -> terms.add(new Term.At(key, inner(each))));
  }

  private void object(Subschema schema, List<Term> terms) {
    Keywords.ForObjects rules = schema.keywords().objects();
    if (JsonValues.parts(schema.source()).containsKey("properties")
        || !rules.properties().isEmpty()) {
      listed(Kind.OBJECT, rules.properties(), terms);
    }
    rules
        .patternProperties()
        .forEach((keys, each) -> terms.add(new Term.Members(new Term.Matches(keys), inner(each))));
    rules.required().forEach(key -> terms.add(new Term.Has(key)));
    if (rules.propertyNames() != null) {
      terms.add(new Term.Names(inner(rules.propertyNames())));
    }
    if (rules.additional() != null) {
      terms.add(new Term.Members(otherKeys(List.of(schema.keywords())), inner(rules.additional())));
    }
    size(Kind.OBJECT, rules.size(), terms);
    rules
        .dependents()
        .forEach(
            (key, each) ->
                terms.add(
                    Terms.only(
                        Kind.OBJECT, new Term.If(new Term.Has(key), term(each), Term.TRUE))));
  }

  private static Term otherKeys(List<Keywords> parts) {
    List<Term> named = new ArrayList<>();
    for (Keywords part : parts) {
      named.add(Terms.among(part.objects().properties().keySet()));
      part.objects().patternProperties().keySet().forEach(it -> named.add(new Term.Matches(it)));
    }
    return Terms.not(new Term.Any(named));
  }

  private void inPlace(Keywords.InPlace rules, List<Term> terms) {
    if (rules.ref() != null) {
      terms.add(ref(rules.ref()));
    }
    rules.allOf().forEach(each -> terms.add(term(each)));
    for (Alternatives union : rules.unions()) {
      Map<Subschema, Term> branches = new LinkedHashMap<>();
      union.branches().forEach(each -> branches.put(each, term(each)));
      terms.add(new Term.Any(List.copyOf(branches.values()), union));
      List<Term> overlaps = new ArrayList<>();
      for (int i = 0; union.exclusive() && i < branches.size(); i++) {
        List<Term> rivals = union.rivals(i).stream().map(branches::get).toList();
        Term own = Objects.requireNonNull(branches.get(union.branches().get(i)));
        overlaps.add(rivals.isEmpty() ? Term.FALSE : Terms.all(List.of(own, new Term.Any(rivals))));
      }
      if (!overlaps.stream().allMatch(Term.FALSE::equals)) {
        terms.add(Terms.not(new Term.All(List.of(new Term.Any(overlaps, union)))));
      }
    }
    if (rules.not() != null) {
      negation(rules.not(), terms);
    }
    if (rules.condition() != null) {
      terms.add(new Term.If(term(rules.condition()), term(rules.then()), term(rules.otherwise())));
    }
  }

  /** One that rules out only what is allowed elsewhere is the tag of an unknown variant. */
  private void negation(Subschema negated, List<Term> terms) {
    Set<Object> outer = mentioned;
    mentioned = new HashSet<>();
    terms.add(Terms.not(term(negated)));
    if (!mentioned.isEmpty() && allowed.containsAll(mentioned)) {
      Stream.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN)
          .forEach(kind -> terms.add(new Term.Listed(kind, Map.of())));
    }
    mentioned = outer;
  }

  /**
   * Exact where the same parts always apply; otherwise a check that only the validator can make.
   */
  private void unevaluated(Subschema schema, List<Term> terms) {
    Subschema keys = schema.keywords().objects().unevaluated();
    Subschema items = schema.keywords().arrays().unevaluated();
    if (keys == null && items == null) {
      return;
    }
    List<Keywords> parts = schema.outline().conjuncts().toList();
    // Two such checks are the same only if what evaluates is, which the terms don't show in full.
    List<Object> rest = new ArrayList<>(terms);
    List<Subschema> applied = new ArrayList<>(List.of(schema));
    for (int i = 0; i < applied.size(); i++) {
      Keywords each = applied.get(i).keywords();
      Subschema contains = each.arrays().containsEvaluates() ? each.arrays().contains() : null;
      rest.add(
          List.of(contains == null ? Term.FALSE : ref(contains), each.inPlace().not() == null));
      each.appliedInPlace().stream().filter(it -> !applied.contains(it)).forEach(applied::add);
    }
    boolean fixed =
        parts.stream()
                .allMatch(
                    it ->
                        it.appliedInPlace().equals(it.inPlace().always())
                            && it.objects().additional() == null)
            && parts.stream().skip(1).allMatch(it -> it.objects().unevaluated() == null);
    if (keys != null) {
      terms.add(
          fixed
              ? new Term.Members(otherKeys(parts), inner(keys))
              : Terms.only(
                  Kind.OBJECT,
                  new Term.Opaque("Unevaluated keys are checked", List.of(rest, ref(keys)))));
    }
    if (items != null) {
      terms.add(
          Terms.only(
              Kind.ARRAY,
              new Term.Opaque("Unevaluated elements are checked", List.of(rest, ref(items)))));
    }
  }
}
