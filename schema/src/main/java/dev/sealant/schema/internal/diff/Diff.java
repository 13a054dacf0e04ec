package dev.sealant.schema.internal.diff;

import dev.sealant.Panic;
import dev.sealant.schema.internal.diff.Evaluator.Truth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Lists where one version's reader refuses another's data, and tries each sample on both. */
public final class Diff {
  /** Enough for unions of hundreds of variants, and used up within some seconds. */
  public static final long STEPS = 100_000_000;

  private static final int MOST_LISTED = 500;
  private static final long STACK_BYTES = 256L << 20;

  private final Operand data;
  private final Operand reader;
  private final Budget budget;
  private final Map<List<String>, Difference> found = new LinkedHashMap<>();

  private Diff(Operand data, Operand reader, long steps) {
    this.data = data;
    this.reader = reader;
    this.budget = new Budget(steps);
  }

  /** No differences are the proof that the reader takes all of the data. */
  public static List<Difference> between(Operand data, Operand reader, long steps) {
    // The search goes as deep as definitions refer to each other, which a default stack can't.
    CompletableFuture<List<Difference>> result =
        CompletableFuture.supplyAsync(
            new Diff(data, reader, steps)::run,
            task -> new Thread(null, task, "sealant-diff", STACK_BYTES).start());
    try {
      return result.join();
    } catch (CompletionException e) {
      return Panic.panic(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private List<Difference> run() {
    try {
      Solver solver = new Solver(budget);
      new Explainer(solver, this::add).explainAll(data.term(), reader.term());
      Outcome any = solver.solve(new Goal(Set.of(data.term()), Set.of(Terms.not(reader.term()))));
      if (found.isEmpty() && !any.isNone()) {
        add(Place.ROOT, Reasons.NO_FIT, any);
      }
    } catch (Budget.Spent e) {
      String why = found.size() < MOST_LISTED ? Reasons.TOO_HARD : Reasons.TOO_MANY;
      found.put(List.of(), new Difference("", null, why, null));
    }
    return List.copyOf(found.values());
  }

  private void add(Place place, String reason, Outcome document) {
    List<String> key = List.of(place.pointer(), String.valueOf(place.definition()), reason);
    Difference before = found.get(key);
    if (before == null || before.sample() == null) {
      found.put(key, tried(place, reason, document));
    }
    if (found.size() >= MOST_LISTED) {
      throw new Budget.Spent();
    }
  }

  /** A schema can't vouch for a sample against code: its own reader may have refused it too. */
  private boolean isRefused(Object document, String json) {
    return reader.accepts(document, json, budget) == Truth.NO
        && (data.hasReader() || reader.schemaAccepts(document, budget) == Truth.NO);
  }

  private Difference tried(Place place, String reason, Outcome document) {
    String doubt = document.doubt();
    if (doubt == null) {
      budget.spend((int) document.weight());
      String json = Values.json(document.value());
      if (data.accepts(document.value(), json, budget) != Truth.YES) {
        doubt = Reasons.NOT_DATA;
      } else if (!isRefused(document.value(), json)) {
        doubt = Reasons.NOT_REFUSED;
      } else {
        return new Difference(place.pointer(), place.definition(), reason, json);
      }
    }
    return new Difference(place.pointer(), place.definition(), reason + " " + doubt, null);
  }
}
