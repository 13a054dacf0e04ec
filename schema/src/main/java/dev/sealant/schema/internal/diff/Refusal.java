package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.diff.Goal.Side;
import dev.sealant.schema.internal.json.JsonValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of one case of the data that a reader refuses, taken apart by place and reason. */
final class Refusal {
  private static final int LARGEST_RECHECKED = 1000;

  private final BreakFinder finder;
  private final Solver solver;
  private final ValueCase data;
  private final Term refused;
  private final Place place;
  private final boolean isVariant;

  Refusal(BreakFinder finder, ValueCase data, Term reader, Place place, boolean isVariant) {
    this.finder = finder;
    this.solver = finder.solver();
    this.data = data;
    this.refused = Terms.not(reader);
    this.place = place;
    this.isVariant = isVariant;
  }

  boolean explain(Map<Kind, List<ValueCase>> readers) {
    Outcome sample = solver.solve(data, List.of(refused));
    List<ValueCase> candidates = readers.get(data.kind());
    if (sample.isNone()) {
      return false;
    } else if (candidates == null) {
      return finder.report(
          place, Reasons.wrongKind(data.kind(), List.copyOf(readers.keySet())), sample);
    }
    List<Object> pair = List.of(data.kind(), data.data(), candidates);
    boolean shared = data.definition() != null;
    if (shared && !finder.explainedCases().add(pair)) {
      return true;
    }
    boolean any =
        values() || variant(candidates, Set.of()) || finder.report(place, Reasons.NO_FIT, sample);
    if (!any) {
      finder.explainedCases().remove(pair);
    }
    return any;
  }

  /** Reports each listed value that is refused. */
  private boolean values() {
    boolean any = false;
    for (Term.Among among : data.holding(Term.Among.class).stream().limit(1).toList()) {
      for (Object value : among.values()) {
        any |=
            finder.report(place, unknown(value), failing(Terms.not(Terms.among(List.of(value)))));
      }
    }
    return any;
  }

  private String unknown(Object value) {
    return place.isTag() ? Reasons.unknownTag(value) : Reasons.unknownValue(value);
  }

  /** Narrows the candidates tag by tag, then goes through the conditions of the nearest. */
  private boolean variant(List<ValueCase> candidates, Set<Object> settled) {
    Object tag = Candidates.tagKey(data, isVariant, candidates, settled);
    if (tag == null) {
      String key = isVariant ? unknownExternalTag(candidates) : null;
      if (key != null) {
        return finder.report(place.ofKey(key), Reasons.unknownKey(key), failing(Term.FALSE));
      }
      ValueCase nearest = Candidates.nearest(data, candidates, solver.budget());
      return conditions(nearest, settled, candidates.size() > 1 ? place.withRivals() : place);
    }
    List<Term> options = new ArrayList<>();
    List<ValueCase> left = new ArrayList<>();
    for (ValueCase candidate : candidates) {
      Term option = Terms.all(List.copyOf(valueAt(candidate, tag)));
      options.add(option);
      if (!solver.solve(new Goal(valueAt(data, tag), Set.of(option))).isNone()) {
        left.add(candidate);
      }
    }
    boolean any = part(tag, new Term.Ref(null, new Term.Any(options)), true);
    if (candidates.stream().allMatch(candidate -> candidate.requires(tag))) {
      any |= condition(Terms.present(tag));
    }
    Set<Object> more = new HashSet<>(settled);
    more.add(tag);
    boolean body = !left.isEmpty() && solver.budget().deeper(() -> variant(left, more));
    return any || body;
  }

  /** The data's only key, if it is required and each candidate refuses it. */
  private @Nullable String unknownExternalTag(List<ValueCase> candidates) {
    Set<String> keys = data.keys(Side.DATA, solver.budget());
    if (keys.size() != 1) {
      return null;
    }
    String key = keys.iterator().next();
    boolean unknown =
        data.requires(key)
            && candidates.stream()
                .noneMatch(each -> each.keys(Side.DATA, solver.budget()).contains(key))
            && candidates.stream()
                .allMatch(each -> solver.solve(each, List.of(Terms.present(key))).isNone());
    return unknown ? key : null;
  }

  private boolean conditions(ValueCase reader, Set<Object> settled, Place here) {
    // Only data with this variant's tags can break this variant's conditions.
    List<Term> ownTags = new ArrayList<>();
    for (Object tag : settled) {
      ownTags.add(
          new Term.At(tag, new Term.Ref(null, Terms.all(List.copyOf(valueAt(reader, tag))))));
    }
    Term others =
        Terms.not(Terms.all(Stream.concat(ownTags.stream(), Stream.of(refused)).toList()));
    Refusal own = new Refusal(finder, data, others, here, isVariant);
    boolean any = false;
    for (Term condition : reader.data()) {
      any |= own.condition(condition);
    }
    return any;
  }

  private boolean condition(Term condition) {
    Outcome sample = failing(condition);
    if (sample.isNone()) {
      return false;
    } else if (condition instanceof Term.At at) {
      return part(at.key(), at.value(), false);
    } else if (condition instanceof Term.Rest rest) {
      return elements(rest);
    } else if (condition instanceof Term.Members members) {
      return members(members.keys(), members.value());
    } else if (condition instanceof Term.Names names) {
      return members(Terms.not(names.keys()), Term.FALSE);
    } else if (condition instanceof Term.Among && place.isTag() && sample.isFound()) {
      return finder.report(place, unknown(sample.value()), sample);
    }
    Place where = condition instanceof Term.Has has ? place.ofKey(has.key()) : place;
    return finder.report(where, Reasons.of(condition, solver.budget()), sample);
  }

  private boolean elements(Term.Rest rest) {
    int uniform = rest.from();
    for (Term.At at : data.holding(Term.At.class)) {
      uniform = Math.max(uniform, (Integer) at.key() + 1);
    }
    boolean any = false;
    for (int position = rest.from(); position <= uniform; position++) {
      any |= part(position, rest.value(), false);
    }
    return any;
  }

  /** Goes through the keys that the data names or lists, and one other. */
  private boolean members(Term keys, Term value) {
    Set<Object> named = new LinkedHashSet<>(data.keys(Side.DATA, solver.budget()));
    for (Term.Names names : data.holding(Term.Names.class)) {
      named.addAll(
          Objects.requireNonNullElse(Terms.scalars(names.keys(), solver.budget()), Set.of()));
    }
    Term others = Terms.all(List.of(keys, Terms.not(Terms.among(named))));
    Outcome sample = failing(new Term.Members(others, value));
    if (sample.isFound() && !(data.skipsOtherKeys() && value.equals(Term.FALSE))) {
      named.addAll(JsonValues.parts(sample.value()).keySet());
    }
    boolean any = false;
    for (Object key : named) {
      if (key instanceof String && solver.scalars().mayMeet(keys, key)) {
        any |= part(key, value, false);
      }
    }
    // A key that the data's reader only skipped can't be asked about by name.
    return any
        || (value.equals(Term.FALSE) && finder.report(place, Reasons.NO_LONGER_SKIPPED, sample));
  }

  private boolean part(Object key, Term reader, boolean isTag) {
    Outcome sample = failing(new Term.At(key, reader));
    if (sample.isNone()) {
      return false;
    } else if (reader.equals(Term.FALSE)) {
      return finder.report(place.ofKey(key), Reasons.unknownKey(key), sample);
    }
    Place inner = place.at(key, isTag, value -> holding(key, value));
    return finder.explainPart(valueAt(data, key), reader, inner);
  }

  /** A refused value of this case that has the given part. */
  private Outcome holding(Object key, Object value) {
    Outcome outcome = Outcome.NONE;
    for (ValueCase each : solver.splitter().cases(data, List.of(Terms.holding(key, value)))) {
      outcome = outcome.or(() -> refusedValue(each, Term.TRUE));
    }
    return outcome;
  }

  private Outcome failing(Term condition) {
    return refusedValue(data, Terms.not(condition));
  }

  /**
   * Where it can, one that has no second fault: the search for a refusal would add the first it
   * sees.
   */
  private Outcome refusedValue(ValueCase each, Term wanted) {
    Outcome any = solver.solve(each, List.of(wanted, refused));
    Outcome plain = any.isFound() ? solver.solve(each, List.of(wanted)) : any;
    if (!plain.isFound() || plain.weight() * plain.depth() > LARGEST_RECHECKED) {
      return any;
    }
    Goal same =
        Goal.ANYTHING.with(Side.READER, Terms.equalTo(plain.value())).with(Side.READER, refused);
    return solver.solve(same).isNone() ? any : plain;
  }

  private Set<Term> valueAt(ValueCase each, Object key) {
    solver.budget().spend(1 + each.count() / 4);
    return each.valueAt(key, solver.scalars()).data();
  }
}
