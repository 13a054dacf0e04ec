package dev.sealant.schema.internal.diff;

import dev.sealant.schema.internal.diff.Goal.Side;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Finds an object of a case, with as few keys as will do. */
final class ObjectSearch {
  private static final int MOST_KEYS = 500;

  /** That some member has a key and a value that meet these terms. */
  private record Demand(Side side, Term key, Term value) {}

  /** The keys that are settled so far. */
  private record Draft(Map<String, Goal> present, Set<String> absent) {}

  private final ValueCase each;
  private final Solver solver;
  private final SearchBudget budget;
  private final Set<String> named;
  private final List<Demand> demands = new ArrayList<>();
  private final List<Term> presence = new ArrayList<>();
  private final Set<String> skipped = new HashSet<>();
  private final long most;

  /** Terms that sort keys: two keys that meet the same of them can stand in for each other. */
  private final Set<Term> sorters = new LinkedHashSet<>();

  private Goal anyKey = Goal.ANYTHING.with(Side.DATA, Terms.STRING);

  ObjectSearch(ValueCase each, Solver solver) {
    this.each = each;
    this.solver = solver;
    this.budget = solver.budget();
    this.most = each.maxSize();
    this.named = each.keys(Side.DATA, budget);
    for (String key : each.keys(Side.READER, budget)) {
      // A key that the reader forbids has gained no meaning, so data that has it counts.
      if (named.add(key)
          && each.skipsOtherKeys()
          && !each.has(Terms.not(new Term.At(key, Term.FALSE)))) {
        skipped.add(key);
      }
    }
    // The reader's conditions come first: they are the ones that can't be met.
    for (Side side : List.of(Side.READER, Side.DATA)) {
      each.on(side).forEach(condition -> note(side, condition));
    }
  }

  private void note(Side side, Term condition) {
    Term opposite = Terms.not(condition);
    if (condition instanceof Term.Names names) {
      anyKey = anyKey.with(side, names.keys());
    } else if (condition instanceof Term.Members members) {
      sorters.add(members.keys());
    } else if (opposite instanceof Term.Members members) {
      demands.add(new Demand(side, members.keys(), Terms.not(members.value())));
      sorters.add(members.keys());
    } else if (opposite instanceof Term.Names names) {
      demands.add(new Demand(side, Terms.not(names.keys()), Term.TRUE));
      sorters.add(names.keys());
    } else if (opposite instanceof Term.At at) {
      presence.add(0, Terms.present(at.key()));
    } else if (Terms.presenceKeys(condition, budget) != null) {
      presence.add(condition);
    }
  }

  Outcome find() {
    return each.minSize() > most ? Outcome.NONE : meet(0, new Draft(Map.of(), skipped));
  }

  /** Tries each key for each demand. */
  private Outcome meet(int next, Draft draft) {
    if (next == demands.size()) {
      return settle(draft);
    }
    Demand demand = demands.get(next);
    return withSomeKey(
        draft,
        demand.key(),
        key -> {
          Goal goal = goalAt(key, draft).with(demand.side(), demand.value());
          return add(draft, key, goal, more -> meet(next + 1, more));
        });
  }

  /** Decides on keys, one at a time, until the terms about which are there hold. */
  private Outcome settle(Draft draft) {
    Term undecided = null;
    for (Term term : presence) {
      Truth truth = truth(term, draft, Truth.MAYBE);
      if (truth == Truth.NO) {
        return Outcome.NONE;
      } else if (undecided == null && truth(term, draft, Truth.NO) == Truth.NO) {
        undecided = term;
      }
    }
    if (undecided == null) {
      return draft.present().size() < each.minSize() ? grow(draft) : object(draft);
    }
    String key =
        Objects.requireNonNull(Terms.presenceKeys(undecided, budget)).stream()
            .filter(it -> !draft.present().containsKey(it) && !draft.absent().contains(it))
            .findFirst()
            .orElseThrow();
    return add(draft, key, goalAt(key, draft), this::settle)
        .or(() -> budget.deeper(() -> settle(without(draft, key))));
  }

  private Truth truth(Term term, Draft draft, Truth unsettled) {
    budget.spend(1);
    if (term instanceof Term.Has has) {
      return draft.present().containsKey(has.key())
          ? Truth.YES
          : draft.absent().contains(has.key()) ? Truth.NO : unsettled;
    }
    return Truth.combine(term, part -> truth(part, draft, unsettled));
  }

  /** Adds one more key, towards the least count. */
  private Outcome grow(Draft draft) {
    if (draft.present().size() >= MOST_KEYS) {
      return Outcome.TOO_LARGE;
    }
    // A key that has failed once is not tried again in another order.
    Set<String> absent = new HashSet<>(draft.absent());
    return withSomeKey(
        draft,
        Term.TRUE,
        key -> {
          if (draft.present().containsKey(key)) {
            return Outcome.NONE;
          }
          Draft rest = new Draft(draft.present(), Set.copyOf(absent));
          absent.add(key);
          return add(rest, key, goalAt(key, draft), this::settle);
        });
  }

  /** Tries the keys that have been named, then one fresh key of each sort. */
  private Outcome withSomeKey(Draft draft, Term wanted, Function<String, Outcome> attempt) {
    Set<String> used = new LinkedHashSet<>(named);
    used.addAll(draft.present().keySet());
    used.addAll(draft.absent());
    Outcome outcome = Outcome.NONE;
    for (String key : used) {
      if (solver.scalars().mayMeet(wanted, key)) {
        outcome = outcome.or(() -> attempt.apply(key));
      }
    }
    Goal fresh = anyKey.with(Side.READER, wanted).with(Side.READER, Terms.not(Terms.among(used)));
    return outcome.or(() -> withFreshKey(fresh, List.copyOf(sorters), attempt));
  }

  private Outcome withFreshKey(Goal sort, List<Term> rest, Function<String, Outcome> attempt) {
    Outcome key = solver.solve(sort);
    if (!key.isFound()) {
      return key;
    } else if (rest.isEmpty()) {
      return attempt.apply((String) key.value());
    }
    List<Term> later = rest.subList(1, rest.size());
    return budget.deeper(
        () ->
            withFreshKey(sort.with(Side.READER, rest.get(0)), later, attempt)
                .or(
                    () ->
                        withFreshKey(
                            sort.with(Side.READER, Terms.not(rest.get(0))), later, attempt)));
  }

  private Outcome add(Draft draft, String key, Goal goal, Function<Draft, Outcome> then) {
    Map<String, Goal> present = new LinkedHashMap<>(draft.present());
    present.put(key, goal);
    budget.spend(1 + present.size() / 4);
    boolean barred =
        draft.absent().contains(key)
            || present.size() > most
            || solver.solve(goal).isNone()
            || !isAllowed(key);
    return barred
        ? Outcome.NONE
        : budget.deeper(() -> then.apply(new Draft(present, draft.absent())));
  }

  private boolean isAllowed(String key) {
    return each.holding(Term.Names.class).isEmpty()
        || !solver.solve(anyKey.with(Side.READER, Terms.among(List.of(key)))).isNone();
  }

  private static Draft without(Draft draft, String key) {
    Set<String> absent = new HashSet<>(draft.absent());
    absent.add(key);
    return new Draft(draft.present(), absent);
  }

  private Goal goalAt(String key, Draft draft) {
    budget.spend(1 + each.count() / 4);
    Goal goal = draft.present().get(key);
    return goal != null ? goal : each.valueAt(key, solver.scalars());
  }

  private Outcome object(Draft draft) {
    Set<String> order = new LinkedHashSet<>(named);
    order.addAll(draft.present().keySet());
    Map<String, Outcome> members = new LinkedHashMap<>();
    for (String key : order) {
      Goal goal = draft.present().get(key);
      if (goal != null) {
        members.put(key, solver.solve(goal));
      }
    }
    return Outcome.of(
        members.values(),
        () -> {
          Map<String, Object> values = new LinkedHashMap<>();
          members.forEach((key, member) -> values.put(key, member.value()));
          return values;
        });
  }
}
