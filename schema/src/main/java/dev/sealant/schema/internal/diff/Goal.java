package dev.sealant.schema.internal.diff;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Terms that one value must meet, by where they come from. The sides count for the two rules about
 * what a version's data is: see {@link Solver}.
 *
 * @param data from the version whose data is looked for
 * @param reader from the version that is to read it, and from the search itself
 */
record Goal(Set<Term> data, Set<Term> reader) {
  static final Goal ANYTHING = new Goal(Set.of(), Set.of());

  Goal with(Side side, Term term) {
    return side == Side.DATA
        ? new Goal(plus(data, term), reader)
        : new Goal(data, plus(reader, term));
  }

  Goal and(Goal other) {
    Goal both = this;
    for (Side side : Side.values()) {
      for (Term term : other.of(side)) {
        both = both.with(side, term);
      }
    }
    return both;
  }

  Set<Term> of(Side side) {
    return side == Side.DATA ? data : reader;
  }

  private static Set<Term> plus(Set<Term> terms, Term term) {
    Set<Term> more = new LinkedHashSet<>(terms);
    more.add(term);
    return more;
  }

  enum Side {
    DATA,
    READER
  }
}
