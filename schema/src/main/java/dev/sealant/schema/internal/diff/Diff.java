package dev.sealant.schema.internal.diff;

import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.validate.LargeStack;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists where one version's reader refuses another's data, and tries each sample on both. */
public final class Diff {
  /** Enough for unions of thousands of variants, and used up within some seconds. */
  public static final long STEPS = 100_000_000;

  private static final int MOST_LISTED = 500;

  /** No differences in a direction are the proof that its reader takes all of the data. */
  public record Result(
      List<Difference> backward, List<Difference> forward, List<Difference> changesOfMeaning) {}

  private final Operand data;
  private final Operand reader;
  private final boolean seeksBreaks;
  private final SearchBudget budget;
  private final Map<List<String>, Difference> found = new LinkedHashMap<>();

  private Diff(Operand data, Operand reader, boolean seeksBreaks, long steps) {
    this.data = data;
    this.reader = reader;
    this.seeksBreaks = seeksBreaks;
    this.budget = new SearchBudget(steps);
  }

  /** Each of the three searches may take this many steps. */
  public static Result between(Operand before, Operand after, long steps) {
    // The search goes as deep as definitions refer to each other, which a default stack can't.
    return LargeStack.call(
        () -> {
          TermBuilder terms = new TermBuilder(before.schema(), after.schema());
          return new Result(
              new Diff(before, after, true, steps).run(terms),
              new Diff(after, before, true, steps).run(terms),
              new Diff(before, after, false, steps).run(terms));
        });
  }

  private List<Difference> run(TermBuilder terms) {
    Solver solver = new Solver(budget);
    Term from = terms.ref(data.schema());
    Term to = terms.ref(reader.schema());
    try {
      if (seeksBreaks) {
        new BreakFinder(solver, this::add).explainAll(from, to);
        Outcome any = solver.solve(new Goal(Set.of(from), Set.of(Terms.not(to))));
        if (found.isEmpty() && !any.isNone()) {
          add(Place.ROOT, Reasons.NO_FIT, any);
        }
      } else {
        new MeaningChanges(solver, this::add).findAll(from, to);
      }
    } catch (SearchBudget.Spent e) {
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
      throw new SearchBudget.Spent();
    }
  }

  /** A schema can't vouch for a sample against code: its own reader may have refused it too. */
  private boolean isRefused(Object document, String json) {
    return reader.accepts(document, json) == Truth.NO
        && (data.reader() != null || reader.schemaAccepts(document) == Truth.NO);
  }

  private Difference tried(Place place, String reason, Outcome document) {
    String doubt = document.doubt();
    if (doubt == null) {
      budget.spend((int) document.weight());
      Object value = document.value();
      String json = Json.compact(value);
      if (data.accepts(value, json) != Truth.YES
          || (!seeksBreaks && reader.accepts(value, json) != Truth.YES)) {
        doubt = Reasons.NOT_DATA;
      } else if (seeksBreaks && !isRefused(value, json)) {
        doubt = Reasons.NOT_REFUSED;
      } else {
        return new Difference(place.pointer(), place.definition(), reason, json);
      }
    }
    return new Difference(place.pointer(), place.definition(), reason + " " + doubt, null);
  }
}
