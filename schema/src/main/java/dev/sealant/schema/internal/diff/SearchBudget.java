package dev.sealant.schema.internal.diff;

import java.util.function.Supplier;

/**
 * Bounds the work and the depth of one comparison. It counts steps and not time, so that the same
 * schemas get the same answer on every machine.
 */
final class SearchBudget {
  /** What keeping something in memory costs, in steps. */
  static final int KEPT = 50;

  private static final int DEEPEST = 10_000;

  /** The comparison must stop. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Spent() {
      super(null, null, false, false);
    }
  }

  private long steps;
  private int depth;

  SearchBudget(long steps) {
    this.steps = steps;
  }

  void spend(int cost) {
    steps -= cost;
    if (steps < 0) {
      throw new Spent();
    }
  }

  /** Runs one level of a recursion. */
  <T> T deeper(Supplier<T> work) {
    spend(1);
    if (++depth > DEEPEST) {
      throw new Spent();
    }
    try {
      return work.get();
    } finally {
      depth--;
    }
  }
}
