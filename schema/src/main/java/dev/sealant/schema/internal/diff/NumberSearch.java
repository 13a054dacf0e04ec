package dev.sealant.schema.internal.diff;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the number of a case that is nearest to zero, with as few decimals as will do. */
final class NumberSearch {
  /** Beyond a {@code long}, the next integer is too close for a float to tell from the bound. */
  private static final BigDecimal HUGE = BigDecimal.TEN.pow(20);

  private static final int TRIES = 1000;

  private final ValueCase each;
  private final Solver solver;
  private final List<Term.Bound> bounds;
  private final List<BigDecimal> missedSteps;
  private final int tries;

  NumberSearch(ValueCase each, Solver solver) {
    this.each = each;
    this.solver = solver;
    this.bounds = new ArrayList<>(each.holding(Term.Bound.class));
    for (Term.Bound bound : each.failing(Term.Bound.class)) {
      bounds.add(new Term.Bound(bound.limit(), !bound.lower(), !bound.inclusive()));
    }
    this.missedSteps = each.failing(Term.Multiple.class).stream().map(Term.Multiple::step).toList();
    this.tries =
        TRIES + each.failing(Term.Among.class).stream().mapToInt(a -> a.values().size()).sum();
  }

  static boolean divides(BigDecimal step, BigDecimal number, SearchBudget budget) {
    budget.spend(cost(step) + cost(number));
    int scale = Math.max(step.scale(), number.scale());
    return units(number, scale).remainder(units(step, scale)).signum() == 0;
  }

  Outcome find() {
    Optional<BigDecimal> required =
        each.holding(Term.Multiple.class).stream()
            .map(Term.Multiple::step)
            .reduce(this::leastCommonMultiple);
    if (required.isPresent()) {
      return among(required.get());
    }
    // One decimal more than any bound, step or excluded number has reaches between them all.
    int finest = 1 + decimals().mapToInt(BigDecimal::scale).reduce(0, Math::max);
    Outcome outcome = Outcome.NONE;
    for (int scale = 0; scale <= finest && !outcome.isFound(); scale++) {
      BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(-scale);
      outcome = outcome.or(() -> among(step));
    }
    return outcome;
  }

  private Stream<BigDecimal> decimals() {
    Stream<BigDecimal> excluded =
        each.failing(Term.Among.class).stream()
            .flatMap(among -> among.values().stream())
            .filter(BigDecimal.class::isInstance)
            .map(BigDecimal.class::cast);
    return Stream.of(bounds.stream().map(Term.Bound::limit), missedSteps.stream(), excluded)
        .flatMap(Function.identity());
  }

  /** Walks outward over the multiples of a step. */
  private Outcome among(BigDecimal step) {
    if (missedSteps.stream().anyMatch(missed -> divides(missed, step, solver.budget()))) {
      return Outcome.NONE;
    }
    BigDecimal least = edge(step, true);
    BigDecimal most = edge(step, false);
    BigDecimal start = BigDecimal.ONE;
    start = least == null ? start : start.max(least);
    start = most == null ? start : start.min(most);
    Outcome round = beyond(start.multiply(step));
    for (int i = 0; i < tries && !round.isFound(); i++) {
      List<BigDecimal> candidates =
          Stream.of(start.add(BigDecimal.valueOf(i)), start.subtract(BigDecimal.valueOf(i + 1L)))
              .filter(count -> least == null || count.compareTo(least) >= 0)
              .filter(count -> most == null || count.compareTo(most) <= 0)
              .map(count -> stripped(count.multiply(step)))
              .toList();
      if (candidates.isEmpty()) {
        return Outcome.NONE;
      }
      round = solver.first(candidates, each);
    }
    return round.or(() -> Outcome.doubt("No sample number was found."));
  }

  private Outcome beyond(BigDecimal number) {
    if (number.abs().compareTo(HUGE) < 0) {
      return Outcome.NONE;
    }
    BigDecimal power = BigDecimal.valueOf(number.signum());
    return solver.first(
        List.of(power.scaleByPowerOfTen(number.precision() - number.scale())), each);
  }

  /** The least or greatest count of steps within the bounds; null if there is no such bound. */
  private @Nullable BigDecimal edge(BigDecimal step, boolean lower) {
    BigDecimal edge = null;
    for (Term.Bound bound : bounds) {
      if (bound.lower() == lower) {
        BigDecimal limit = bound.limit();
        BigDecimal count = limit.divide(step, 0, lower ? RoundingMode.CEILING : RoundingMode.FLOOR);
        if (divides(step, limit, solver.budget()) && !bound.inclusive()) {
          count = count.add(BigDecimal.valueOf(lower ? 1 : -1));
        }
        edge = edge == null ? count : lower ? edge.max(count) : edge.min(count);
      }
    }
    return edge;
  }

  private BigDecimal leastCommonMultiple(BigDecimal first, BigDecimal second) {
    int scale = Math.max(first.scale(), second.scale());
    BigInteger a = units(first, scale);
    BigInteger b = units(second, scale);
    return stripped(new BigDecimal(a.divide(a.gcd(b)).multiply(b), scale));
  }

  private BigDecimal stripped(BigDecimal number) {
    solver.budget().spend(cost(number) + cost(number) * cost(number) / 10);
    return number.stripTrailingZeros();
  }

  private static BigInteger units(BigDecimal number, int scale) {
    return number.scaleByPowerOfTen(scale).toBigIntegerExact();
  }

  private static int cost(BigDecimal number) {
    return 1 + (number.precision() + Math.abs(number.scale())) / 10;
  }
}
