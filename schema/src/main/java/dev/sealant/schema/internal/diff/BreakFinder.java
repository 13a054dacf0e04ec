package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives places and reasons to what the solver finds. It matches each case of the data with the
 * reader's case that was meant for it, and goes through that one's conditions. A pair of
 * definitions is explained once, at the shallowest place that has it.
 */
final class BreakFinder {
  /** Takes the differences as they are found. */
  @FunctionalInterface
  interface Sink {
    void accept(Place place, String reason, Outcome document);
  }

  private final Solver solver;
  private final Sink sink;
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final Set<Goal> explained = new HashSet<>();
  private final Set<List<Object>> explainedCases = new HashSet<>();

  BreakFinder(Solver solver, Sink sink) {
    this.solver = solver;
    this.sink = sink;
  }

  /** Goes breadth first, so that each break is shown at the shallowest place that has it. */
  void explainAll(Term data, Term reader) {
    explain(Set.of(data), reader, Place.ROOT);
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
  }

  /** Returns whether anything is reported for a part of a value: now, later or before. */
  boolean explainPart(Set<Term> data, Term reader, Place place) {
    Goal goal = new Goal(data, Set.of(Terms.not(reader)));
    if (place.hasRivals() && place.document().apply(solver.solve(goal)).isNone()) {
      // Another untagged variant takes this sample, but it may not take them all.
      return explain(data, reader, place);
    }
    solver.budget().spend(SearchBudget.KEPT);
    pending.add(() -> explain(data, reader, place));
    return true;
  }

  private boolean explain(Set<Term> data, Term reader, Place place) {
    Goal goal = new Goal(data, Set.of(Terms.not(reader)));
    if (solver.solve(goal).isNone()) {
      return false;
    } else if (!explained.add(goal)) {
      return true;
    }
    Map<Kind, List<ValueCase>> readers = new LinkedHashMap<>();
    for (Kind kind : Splitter.KINDS) {
      readers.put(kind, solver.splitter().cases(kind, List.of(reader)));
    }
    readers.values().removeIf(List::isEmpty);
    boolean any = false;
    boolean kindReported = false;
    for (Kind kind : Splitter.KINDS) {
      // One wrong kind says it all: the reason lists the right ones.
      boolean wrongKind = !readers.containsKey(kind);
      List<ValueCase> cases = solver.splitter().cases(kind, data);
      for (ValueCase each : cases) {
        Refusal refusal = new Refusal(this, each, reader, place.in(each), cases.size() > 1);
        boolean reported =
            !(wrongKind && kindReported) && solver.budget().deeper(() -> refusal.explain(readers));
        kindReported |= wrongKind && reported;
        any |= reported;
      }
    }
    if (!any) {
      explained.remove(goal);
    }
    return any;
  }

  Solver solver() {
    return solver;
  }

  /** The pairs of a definition's case and a reader's cases that have been reported. */
  Set<List<Object>> explainedCases() {
    return explainedCases;
  }

  /** Returns whether a whole document around the sample may be refused. */
  boolean report(Place place, String reason, Outcome sample) {
    Outcome document = place.document().apply(sample);
    if (!document.isNone()) {
      sink.accept(place, reason, document);
    }
    return !document.isNone();
  }
}
