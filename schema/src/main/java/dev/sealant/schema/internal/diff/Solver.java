package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.diff.Goal.Side;
import dev.sealant.schema.internal.json.JsonValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value that meets a goal, or proves that there is none. A check that it can't look into is
 * taken to go either way, so a proof always holds, but a value still has to be tried.
 *
 * <p>What a version merely tolerates is not its data, where the reader gives it a meaning. An
 * unknown tag is never one that the reader knows, and a skipped key is never one that the reader
 * knows. Otherwise no version that tolerates the unknown could gain a variant or a field.
 */
final class Solver {
  private final SearchBudget budget;
  private final ScalarCheck scalars;
  private final Splitter splitter;
  private final Map<Goal, Outcome> known = new HashMap<>();

  /** The goals under way, and whether an inner search has counted on their having no value. */
  private final Map<Goal, Boolean> open = new HashMap<>();

  private final List<Goal> proved = new ArrayList<>();

  Solver(SearchBudget budget) {
    this.budget = budget;
    this.scalars = new ScalarCheck(budget);
    this.splitter = new Splitter(budget, scalars, each -> !solve(each).isNone());
  }

  SearchBudget budget() {
    return budget;
  }

  ScalarCheck scalars() {
    return scalars;
  }

  Splitter splitter() {
    return splitter;
  }

  Outcome solve(Goal goal) {
    budget.spend(1 + goal.data().size() + goal.reader().size());
    Outcome outcome = known.get(goal);
    if (outcome != null) {
      return outcome;
    } else if (goal.reader().stream().map(Terms::not).anyMatch(goal.data()::contains)) {
      return Outcome.NONE;
    } else if (open.replace(goal, true) != null) {
      // The smallest value of a goal never holds another value of the same goal.
      return Outcome.NONE;
    }
    budget.spend(SearchBudget.KEPT);
    open.put(goal, false);
    int mark = proved.size();
    outcome = search(goal);
    boolean countedOn = Boolean.TRUE.equals(open.remove(goal));
    if (outcome.isNone()) {
      proved.add(goal);
    } else if (countedOn) {
      List<Goal> unsound = proved.subList(mark, proved.size());
      unsound.forEach(known::remove);
      unsound.clear();
    }
    known.put(goal, outcome);
    return outcome;
  }

  private Outcome search(Goal goal) {
    Search search = new Search(each -> solve(each, goal.reader()), false);
    for (Kind kind : Splitter.KINDS) {
      if (splitter.split(ValueCase.of(kind), Side.DATA, goal.data(), search)) {
        break;
      }
    }
    return search.best;
  }

  /** A value of a complete data case that also meets these terms of the reader. */
  Outcome solve(ValueCase data, Collection<Term> reader) {
    Search search = new Search(this::solve, true);
    splitter.split(data, Side.READER, reader, search);
    return search.best;
  }

  private Outcome solve(ValueCase each) {
    budget.spend(1 + each.count());
    List<Term.Among> lists = each.holding(Term.Among.class);
    if (!lists.isEmpty()) {
      return isUnknownTag(each) ? Outcome.NONE : first(lists.get(0).values(), each);
    }
    return switch (each.kind()) {
      case NULL -> first(List.of(Kind.NULL), each);
      case BOOLEAN -> first(List.of(true, false), each);
      case NUMBER -> new NumberSearch(each, this).find();
      case STRING -> new StringSearch(each, this).find();
      case ARRAY -> new ArraySearch(each, this).find();
      case OBJECT -> new ObjectSearch(each, this).find();
    };
  }

  /** Whether the data says of a scalar only that it is none of the known tags. */
  private static boolean isUnknownTag(ValueCase each) {
    return each.data().stream().noneMatch(Term.Among.class::isInstance)
        && each.data().stream().anyMatch(Term.Listed.class::isInstance);
  }

  /** The first of these scalars that is in the case. */
  Outcome first(Collection<?> candidates, ValueCase each) {
    Term conditions = Terms.all(each.conditions().toList());
    for (Object candidate : candidates) {
      budget.spend(1);
      if (JsonValues.kind(candidate) == each.kind() && scalars.mayMeet(conditions, candidate)) {
        return Outcome.scalar(candidate);
      }
    }
    return Outcome.NONE;
  }

  /** Tries cases until one has a value. */
  private static final class Search implements Splitter.Visitor {
    private final Function<ValueCase, Outcome> attempt;
    private final boolean prunes;
    private Outcome best = Outcome.NONE;
    private @Nullable ValueCase worthwhile;

    Search(Function<ValueCase, Outcome> attempt, boolean prunes) {
      this.attempt = attempt;
      this.prunes = prunes;
    }

    @Override
    public boolean visit(ValueCase complete) {
      best = best.or(() -> attempt.apply(complete));
      return best.isFound();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // It only spares a second look at the very same case.
    public boolean isWorthSplitting(ValueCase partial) {
      if (prunes && partial != worthwhile && attempt.apply(partial).isNone()) {
        return false;
      }
      worthwhile = partial;
      return true;
    }
  }
}
