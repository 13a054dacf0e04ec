package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.diff.Goal.Side;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds data that a reader accepts and yet reads differently: a tag or value that it no longer
 * lists, a key that it now skips, or an absent key whose default has changed. It goes through both
 * versions side by side, breadth first, and passes over what they share.
 */
final class MeaningChanges {
  private final Solver solver;
  private final BreakFinder.Sink sink;
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final Set<Object> compared = new HashSet<>();

  MeaningChanges(Solver solver, BreakFinder.Sink sink) {
    this.solver = solver;
    this.sink = sink;
  }

  void findAll(Term data, Term reader) {
    compare(Set.of(data), Set.of(reader), Place.ROOT);
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
  }

  private void compare(Set<Term> data, Set<Term> reader, Place place) {
    if (data.equals(reader) || reader.isEmpty() || !compared.add(new Goal(data, reader))) {
      return;
    }
    for (Kind kind : Splitter.KINDS) {
      List<ValueCase> readers = solver.splitter().cases(kind, reader);
      Set<List<Term>> unchanged = readers.stream().map(ValueCase::data).collect(Collectors.toSet());
      for (ValueCase each : solver.splitter().cases(kind, data)) {
        if (unchanged.contains(each.data())) {
          continue;
        }
        if (kind == Kind.OBJECT || kind == Kind.ARRAY) {
          container(each, readers, place.in(each));
        } else if (lists(each) && readers.stream().anyMatch(it -> lists(it) || excludes(it))) {
          values(each, readers, place.in(each));
        }
      }
    }
  }

  /** Reports each listed value that only a catch-all of the reader takes. */
  private void values(ValueCase data, List<ValueCase> readers, Place place) {
    for (Object value : data.holding(Term.Among.class).get(0).values()) {
      List<ValueCase> taking =
          readers.stream().filter(it -> solver.first(List.of(value), it).isFound()).toList();
      if (!taking.isEmpty() && taking.stream().noneMatch(MeaningChanges::lists)) {
        report(
            place, Reasons.readAsUnknown(value, place.isTag()), solver.first(List.of(value), data));
      }
    }
  }

  private void container(ValueCase data, List<ValueCase> readers, Place place) {
    Set<Object> parts = parts(data);
    List<ValueCase> known = new ArrayList<>();
    solver.budget().spend(readers.size());
    for (ValueCase reader : readers) {
      if (hasOtherTag(data, reader) || solver.solve(data, reader.data()).isNone()) {
        continue;
      }
      Object tag = parts.stream().filter(it -> isCaught(data, reader, it)).findFirst().orElse(null);
      if (tag != null) {
        descend(data, reader, tag, true, place);
      } else if (parts.size() == 1 && isWrapperCaught(data, reader, parts.iterator().next())) {
        Object key = parts.iterator().next();
        report(
            place.ofKey(key), Reasons.readAsUnknown(key, true), solver.solve(data, reader.data()));
      } else {
        known.add(reader);
      }
    }
    ValueCase reader = known.isEmpty() ? null : Candidates.nearest(data, known, solver.budget());
    if (reader != null && compared.add(List.of(data.data(), reader.data()))) {
      parts.forEach(key -> part(data, reader, key, place));
    }
  }

  private void part(ValueCase data, ValueCase reader, Object key, Place place) {
    if (!valueAt(reader, key).isEmpty()) {
      descend(data, reader, key, false, place);
      Object before = defaultAt(data, key);
      Object after = defaultAt(reader, key);
      if (!Objects.equals(before, after)) {
        Outcome absent = both(data, reader, Terms.not(Terms.present(key)));
        report(place.ofKey(key), Reasons.otherDefault(before, after), absent);
      }
    } else if (!reader.holding(Term.Listed.class).isEmpty()) {
      report(place.ofKey(key), Reasons.dropped(key), both(data, reader, Terms.present(key)));
    }
  }

  private void descend(ValueCase data, ValueCase reader, Object key, boolean isTag, Place place) {
    Place inner = place.at(key, isTag, value -> both(data, reader, Terms.holding(key, value)));
    solver.budget().spend(SearchBudget.KEPT);
    pending.add(() -> compare(valueAt(data, key), valueAt(reader, key), inner));
  }

  /** A value that both versions accept, and that meets one more term. */
  private Outcome both(ValueCase data, ValueCase reader, Term wanted) {
    Outcome outcome = Outcome.NONE;
    for (ValueCase each : solver.splitter().cases(data, List.of(wanted))) {
      outcome = outcome.or(() -> solver.solve(each, reader.data()));
    }
    return outcome;
  }

  /** The keys and positions that the data names, and one of each sort that it has a rule for. */
  private Set<Object> parts(ValueCase data) {
    Set<Object> parts = new LinkedHashSet<>();
    data.holding(Term.At.class).forEach(at -> parts.add(at.key()));
    data.holding(Term.Rest.class).forEach(rest -> parts.add(rest.from()));
    for (Term.Members members : data.holding(Term.Members.class)) {
      Goal goal = Goal.ANYTHING.with(Side.READER, Terms.STRING).with(Side.READER, members.keys());
      for (Term.Names names : data.holding(Term.Names.class)) {
        goal = goal.with(Side.READER, names.keys());
      }
      Outcome key = members.value().equals(Term.FALSE) ? Outcome.NONE : solver.solve(goal);
      parts.addAll(key.isFound() ? List.of(key.value()) : List.of());
    }
    return parts;
  }

  private static boolean hasOtherTag(ValueCase data, ValueCase reader) {
    return data.tags().entrySet().stream()
        .anyMatch(
            tag ->
                data.requires(tag.getKey())
                    && Collections.disjoint(
                        tag.getValue(), reader.tags().getOrDefault(tag.getKey(), tag.getValue())));
  }

  /** Whether the data lists its tags under this key, where the reader takes all but its own. */
  private boolean isCaught(ValueCase data, ValueCase reader, Object key) {
    return scalarCases(valueAt(reader, key)).anyMatch(MeaningChanges::excludes)
        && scalarCases(valueAt(data, key)).anyMatch(MeaningChanges::lists);
  }

  /** The same for the external layout, whose tag is the only key. */
  private boolean isWrapperCaught(ValueCase data, ValueCase reader, Object key) {
    return data.holding(Term.Names.class).isEmpty()
        && reader.maxSize() == 1
        && reader.holding(Term.Names.class).stream()
            .anyMatch(names -> scalarCases(Set.of(names.keys())).anyMatch(MeaningChanges::excludes))
        && key instanceof String;
  }

  private Stream<ValueCase> scalarCases(Set<Term> terms) {
    return Stream.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN)
        .flatMap(kind -> solver.splitter().cases(kind, terms).stream());
  }

  private static boolean lists(ValueCase each) {
    return !each.holding(Term.Among.class).isEmpty();
  }

  private static boolean excludes(ValueCase each) {
    return !lists(each) && !each.failing(Term.Among.class).isEmpty();
  }

  private Set<Term> valueAt(ValueCase each, Object key) {
    solver.budget().spend(1 + each.count() / 4);
    return each.valueAt(key, solver.scalars()).data();
  }

  private static @Nullable Object defaultAt(ValueCase each, Object key) {
    return each.holding(Term.Listed.class).stream()
        .flatMap(listed -> Stream.ofNullable(listed.defaults().get(key)))
        .findFirst()
        .orElse(null);
  }

  private void report(Place place, String reason, Outcome sample) {
    Outcome document = place.document().apply(sample);
    if (!document.isNone()) {
      sink.accept(place, reason, document);
    }
  }
}
