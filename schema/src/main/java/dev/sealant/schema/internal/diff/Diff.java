package dev.sealant.schema.internal.diff;

import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.validate.LargeStack;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Lists where one version's reader refuses another's data, and tries each sample on both. */
public final class Diff {
  /** Enough for unions of thousands of variants, and used up within some seconds. */
  public static final long STEPS = 100_000_000;

  private static final int MOST_LISTED = 500;

  private final Operand data;
  private final Operand reader;
  private final SearchBudget budget;
  private final Map<List<String>, Difference> found = new LinkedHashMap<>();

  private Diff(Operand data, Operand reader, long steps) {
    this.data = data;
    this.reader = reader;
    this.budget = new SearchBudget(steps);
  }

  /** No differences are the proof that the reader takes all of the data. */
  public static List<Difference> between(Operand data, Operand reader, long steps) {
    return new Diff(data, reader, steps).run(Diff::findBreaks);
  }

  /** Lists the data that both accept, and that the reader reads differently. */
  public static List<Difference> changesOfMeaning(Operand data, Operand reader, long steps) {
    return new Diff(data, reader, steps).run(Diff::findChangesOfMeaning);
  }

  private List<Difference> run(BiConsumer<Diff, TermBuilder> search) {
    // The search goes as deep as definitions refer to each other, which a default stack can't.
    return LargeStack.call(() -> withinBudget(search));
  }

  private void findBreaks(TermBuilder terms) {
    Solver solver = new Solver(budget);
    Term from = terms.ref(data.schema());
    Term to = terms.ref(reader.schema());
    BreakFinder.Sink sink = (place, reason, document) -> add(place, reason, document, true);
    new BreakFinder(solver, sink).explainAll(from, to);
    Outcome any = solver.solve(new Goal(Set.of(from), Set.of(Terms.not(to))));
    if (found.isEmpty() && !any.isNone()) {
      sink.accept(Place.ROOT, Reasons.NO_FIT, any);
    }
  }

  private void findChangesOfMeaning(TermBuilder terms) {
    new MeaningChanges(
            new Solver(budget), (place, reason, document) -> add(place, reason, document, false))
        .findAll(terms.ref(data.schema()), terms.ref(reader.schema()));
  }

  private List<Difference> withinBudget(BiConsumer<Diff, TermBuilder> search) {
    try {
      search.accept(this, new TermBuilder(data.schema(), reader.schema()));
    } catch (SearchBudget.Spent e) {
      String why = found.size() < MOST_LISTED ? Reasons.TOO_HARD : Reasons.TOO_MANY;
      found.put(List.of(), new Difference("", null, why, null));
    }
    return List.copyOf(found.values());
  }

  private void add(Place place, String reason, Outcome document, boolean isBreak) {
    List<String> key = List.of(place.pointer(), String.valueOf(place.definition()), reason);
    Difference before = found.get(key);
    if (before == null || before.sample() == null) {
      found.put(key, tried(place, reason, document, isBreak));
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

  private Difference tried(Place place, String reason, Outcome document, boolean isBreak) {
    String doubt = document.doubt();
    if (doubt == null) {
      budget.spend((int) document.weight());
      String json = Json.compact(document.value());
      if (data.accepts(document.value(), json) != Truth.YES) {
        doubt = Reasons.NOT_DATA;
      } else if (!isBreak && reader.accepts(document.value(), json) != Truth.YES) {
        doubt = Reasons.NOT_DATA;
      } else if (isBreak && !isRefused(document.value(), json)) {
        doubt = Reasons.NOT_REFUSED;
      } else {
        return new Difference(place.pointer(), place.definition(), reason, json);
      }
    }
    return new Difference(place.pointer(), place.definition(), reason + " " + doubt, null);
  }
}
