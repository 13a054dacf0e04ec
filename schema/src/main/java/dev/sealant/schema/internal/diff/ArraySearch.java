package dev.sealant.schema.internal.diff;

import dev.sealant.schema.internal.diff.Goal.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a short array of a case. */
final class ArraySearch {
  private static final int LONGEST = 100_000;
  private static final int LONGEST_UNIQUE = 500;

  /** That some element from a position on meets a term. */
  private record Demand(int from, Side side, Term value) {}

  private final ValueCase each;
  private final Solver solver;
  private final List<Demand> demands = new ArrayList<>();
  private final long most;
  private long least;

  /** The position from which all are alike. */
  private int uniform;

  ArraySearch(ValueCase each, Solver solver) {
    this.each = each;
    this.solver = solver;
    this.most = each.maxSize();
    this.least = each.minSize();
    for (Side side : Side.values()) {
      for (Term condition : each.on(side)) {
        boolean fails = condition instanceof Term.Not;
        Term atom = fails ? Terms.not(condition) : condition;
        if (atom instanceof Term.At at) {
          int length = (Integer) at.key() + 1;
          uniform = Math.max(uniform, length);
          least = fails ? Math.max(least, length) : least;
        } else if (atom instanceof Term.Rest rest) {
          uniform = Math.max(uniform, rest.from());
          if (fails) {
            demands.add(new Demand(rest.from(), side, Terms.not(rest.value())));
          }
        }
      }
    }
  }

  Outcome find() {
    return least > most ? Outcome.NONE : place(0, Map.of());
  }

  /** Tries each position for each demand. */
  private Outcome place(int next, Map<Integer, Goal> placed) {
    if (next == demands.size()) {
      return each.failing(Term.Unique.class).isEmpty() ? fill(placed) : repeat(placed);
    }
    Demand demand = demands.get(next);
    Outcome outcome = Outcome.NONE;
    for (int i = demand.from(); i <= uniform + next && i < most && !outcome.isFound(); i++) {
      Goal goal = goalAt(i, placed).with(demand.side(), demand.value());
      if (!solver.solve(goal).isNone()) {
        Map<Integer, Goal> more = with(placed, i, goal);
        outcome = outcome.or(() -> solver.budget().deeper(() -> place(next + 1, more)));
      }
    }
    return outcome;
  }

  /** Tries each pair of positions for the same value: one goal gives one value. */
  private Outcome repeat(Map<Integer, Goal> placed) {
    Outcome outcome = Outcome.NONE;
    for (int second = 1; second < Math.min(most, uniform + demands.size() + 2L); second++) {
      for (int first = 0; first < second && !outcome.isFound(); first++) {
        Goal both = goalAt(first, placed).and(goalAt(second, placed));
        Map<Integer, Goal> more = with(with(placed, first, both), second, both);
        outcome = outcome.or(() -> fill(more));
      }
    }
    return outcome;
  }

  private Outcome fill(Map<Integer, Goal> placed) {
    long length = Math.max(least, placed.keySet().stream().mapToInt(i -> i + 1).max().orElse(0));
    int distinct = (int) Math.min(length, uniform + demands.size() + 3L);
    // Positions that the reader has a say in come first: they are the ones that have no value.
    for (Term.At at : each.failing(Term.At.class)) {
      if (solver.solve(goalAt((Integer) at.key(), placed)).isNone()) {
        return Outcome.NONE;
      }
    }
    List<Outcome> elements = new ArrayList<>();
    for (int i = 0; i < distinct; i++) {
      Outcome element = solver.solve(goalAt(i, placed));
      if (element.isNone()) {
        return element;
      }
      elements.add(element);
    }
    if (length > LONGEST) {
      return Outcome.TOO_LARGE;
    }
    solver.budget().spend((int) length);
    while (elements.size() < length) {
      elements.add(elements.get(distinct - 1));
    }
    if (!each.holding(Term.Unique.class).isEmpty() && elements.size() > 1) {
      return withoutRepeats(elements.size(), placed);
    }
    return array(elements);
  }

  private Outcome withoutRepeats(int length, Map<Integer, Goal> placed) {
    if (length > LONGEST_UNIQUE) {
      return Outcome.TOO_LARGE;
    }
    List<Outcome> elements = new ArrayList<>();
    List<Term> taken = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      Term fresh = new Term.Ref(null, Terms.not(new Term.Any(List.copyOf(taken))));
      Outcome element = solver.solve(goalAt(i, placed).with(Side.READER, fresh));
      if (element.isNone() && (uniform > 0 || demands.size() > 1)) {
        // Other values for the earlier positions might have left one for this.
        return Outcome.doubt("No sample without repeated elements was found.");
      } else if (!element.isFound()) {
        return element;
      }
      solver.budget().spend((int) element.weight());
      elements.add(element);
      taken.add(Terms.equalTo(element.value()));
    }
    return array(elements);
  }

  private static Outcome array(List<Outcome> elements) {
    return Outcome.of(elements, () -> elements.stream().map(Outcome::value).toList());
  }

  private Goal goalAt(int position, Map<Integer, Goal> placed) {
    solver.budget().spend(1 + each.count() / 4);
    Goal goal = placed.get(position);
    return goal != null ? goal : each.valueAt(position, solver.scalars());
  }

  private static Map<Integer, Goal> with(Map<Integer, Goal> placed, int position, Goal goal) {
    Map<Integer, Goal> more = new HashMap<>(placed);
    more.put(position, goal);
    return more;
  }
}
