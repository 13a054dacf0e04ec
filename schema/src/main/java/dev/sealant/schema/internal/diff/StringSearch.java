package dev.sealant.schema.internal.diff;

import dev.sealant.schema.internal.ecma.Automaton;
import dev.sealant.schema.internal.ecma.Product;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds a string of a case: a readable one if that will do, else the shortest. */
final class StringSearch {
  private static final List<String> WORDS = List.of("a", "other", "b", "c");
  private static final List<String> IN_NO_FORMAT = List.of("not valid", "(");

  /** A pattern can't say that February has no 31st, so these are tried before a made-up string. */
  private static final List<String> IN_SOME_FORMAT =
      List.of(
          "2001-02-03",
          "2001-02-03T04:05:06Z",
          "2001-02-03T04:05:06",
          "04:05:06",
          "04:05:06Z",
          "2001-02",
          "2001",
          "--02-03",
          "PT1H",
          "P1D",
          "+01:00",
          "123e4567-e89b-42d3-a456-426614174000",
          "a@example.com",
          "https://example.com/",
          "192.0.2.1",
          "2001:db8::1",
          "/a",
          "0/a",
          "Aa1!Aa1!Aa1!");

  private final ValueCase each;
  private final Solver solver;

  StringSearch(ValueCase each, Solver solver) {
    this.each = each;
    this.solver = solver;
  }

  Outcome find() {
    long least = each.minSize();
    long most = each.maxSize();
    if (least > most) {
      return Outcome.NONE;
    } else if (least > Outcome.HEAVIEST) {
      return Outcome.TOO_LARGE;
    }
    return solver.first(candidates((int) least), each).or(() -> shortest((int) least, most));
  }

  private List<String> candidates(int least) {
    List<String> candidates = new ArrayList<>();
    boolean breaksACheck =
        !each.failing(Term.Format.class).isEmpty() || !each.failing(Term.Opaque.class).isEmpty();
    if (breaksACheck) {
      candidates.addAll(IN_NO_FORMAT);
    }
    if (each.holding(Term.Format.class).stream().anyMatch(it -> it.name().startsWith("uri"))) {
      candidates.add("https://example.com/");
    }
    if (mentions(each.holding(Term.Opaque.class), "Zone")) {
      candidates.addAll(List.of("UTC", "Z"));
    }
    candidates.addAll(WORDS);
    if (!each.holding(Term.Matches.class).isEmpty() || !each.holding(Term.Format.class).isEmpty()) {
      boolean future =
          mentions(each.holding(Term.Opaque.class), "future")
              || mentions(each.failing(Term.Opaque.class), "past");
      IN_SOME_FORMAT.forEach(text -> candidates.add(future ? text.replace("2001", "2999") : text));
    }
    solver.budget().spend(least);
    candidates.add("a".repeat(least));
    return candidates;
  }

  private static boolean mentions(List<Term.Opaque> checks, String word) {
    return checks.stream().anyMatch(check -> check.text().contains(word));
  }

  private Outcome shortest(int least, long most) {
    Set<String> excluded = new HashSet<>();
    for (Term.Among among : each.failing(Term.Among.class)) {
      for (Object value : among.values()) {
        if (value instanceof String text) {
          excluded.add(text);
        }
      }
    }
    List<Automaton> matching = automata(each.holding(Term.Matches.class));
    List<Automaton> failing =
        automata(each.failing(Term.Matches.class)).stream().filter(Automaton::isExact).toList();
    String text =
        new Product(matching, failing, excluded, solver.budget()::spend)
            .shortest(least, (int) Math.min(most, Integer.MAX_VALUE));
    if (text == null) {
      return Outcome.NONE;
    }
    return solver
        .first(List.of(text), each)
        .or(
            () ->
                Outcome.doubt(
                    "No sample was found for a format, or a pattern with a look-around."));
  }

  private static List<Automaton> automata(List<Term.Matches> patterns) {
    return patterns.stream().map(each -> each.pattern().automaton()).toList();
  }
}
