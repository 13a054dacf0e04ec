package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.diff.Goal.Side;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values of one kind that meet a list of conditions with no choice left in it: typically one
 * variant. Each condition is an atom, a negated atom, or a term about which keys are there.
 *
 * @param definition the name of the last definition on the way here
 * @param tags for the keys and positions that allow only some scalars, those scalars
 */
record ValueCase(
    Kind kind,
    @Nullable String definition,
    List<Term> data,
    List<Term> reader,
    Map<Object, Set<Object>> tags) {

  static ValueCase of(Kind kind) {
    return new ValueCase(kind, null, List.of(), List.of(), Map.of());
  }

  ValueCase named(String name) {
    return new ValueCase(kind, name, data, reader, tags);
  }

  ValueCase with(Side side, Term condition, Map<Object, Set<Object>> newTags) {
    List<Term> more = new ArrayList<>(on(side));
    more.add(condition);
    return side == Side.DATA
        ? new ValueCase(kind, definition, more, reader, newTags)
        : new ValueCase(kind, definition, data, more, newTags);
  }

  List<Term> on(Side side) {
    return side == Side.DATA ? data : reader;
  }

  int count() {
    return data.size() + reader.size();
  }

  Stream<Term> conditions() {
    return Stream.concat(data.stream(), reader.stream());
  }

  boolean has(Term condition) {
    return data.contains(condition) || reader.contains(condition);
  }

  /** The atoms of one type that hold. */
  <T extends Term> List<T> holding(Class<T> type) {
    return atoms(type, true);
  }

  /** The atoms of one type that fail. */
  <T extends Term> List<T> failing(Class<T> type) {
    return atoms(type, false);
  }

  private <T extends Term> List<T> atoms(Class<T> type, boolean holding) {
    List<T> atoms = new ArrayList<>(0);
    for (int i = 0; i < count(); i++) {
      Term condition = i < data.size() ? data.get(i) : reader.get(i - data.size());
      Term atom = holding ? condition : Terms.not(condition);
      if (type.isInstance(atom)) {
        atoms.add(type.cast(atom));
      }
    }
    return atoms;
  }

  /** Whether there must be a value under this key or at this position. */
  boolean requires(Object key) {
    return key instanceof Integer index ? minSize() > index : has(Terms.present(key));
  }

  /** Whether the data lists its keys, and has no rule for any other. */
  boolean skipsOtherKeys() {
    return data.stream().anyMatch(Term.Listed.class::isInstance)
        && data.stream().noneMatch(it -> it instanceof Term.Members || it instanceof Term.Names);
  }

  long minSize() {
    long least = 0;
    for (Term.Size size : holding(Term.Size.class)) {
      least = size.lower() ? Math.max(least, size.limit()) : least;
    }
    for (Term.Size size : failing(Term.Size.class)) {
      least = size.lower() ? least : Math.max(least, size.limit() + 1);
    }
    return least;
  }

  long maxSize() {
    long most = Long.MAX_VALUE;
    for (Term.Size size : holding(Term.Size.class)) {
      most = size.lower() ? most : Math.min(most, size.limit());
    }
    for (Term.Size size : failing(Term.Size.class)) {
      most = size.lower() ? Math.min(most, size.limit() - 1) : most;
    }
    return most;
  }

  /** The keys that one side's conditions name, in their order. */
  Set<String> keys(Side side, SearchBudget budget) {
    Set<String> keys = new LinkedHashSet<>();
    for (Term condition : on(side)) {
      Term atom = condition instanceof Term.Not not ? not.term() : condition;
      if (atom instanceof Term.At at && at.key() instanceof String key) {
        keys.add(key);
      }
      keys.addAll(Objects.requireNonNullElse(Terms.presenceKeys(condition, budget), Set.of()));
    }
    return keys;
  }

  /** What the value under a key or at a position must meet, if it is there. */
  Goal valueAt(Object key, ScalarCheck scalars) {
    Goal goal = new Goal(new LinkedHashSet<>(), new LinkedHashSet<>());
    for (Side side : Side.values()) {
      for (Term condition : on(side)) {
        if (condition instanceof Term.At at && at.key().equals(key)) {
          goal.of(side).add(at.value());
        } else if (Terms.not(condition) instanceof Term.At at && at.key().equals(key)) {
          goal.of(side).add(Terms.not(at.value()));
        } else if (condition instanceof Term.Rest rest && rest.from() <= (Integer) key) {
          goal.of(side).add(rest.value());
        } else if (condition instanceof Term.Members members
            && scalars.test(members.keys(), key) == Truth.YES) {
          goal.of(side).add(members.value());
        }
      }
    }
    return goal;
  }
}
