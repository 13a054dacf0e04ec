package dev.sealant.schema.internal.diff;

import java.util.Iterator;
import java.util.function.Function;

/** Yes, no, or that it can't be told. In this order, "and" is the least and "or" the greatest. */
enum Truth {
  NO,
  MAYBE,
  YES;

  static Truth of(boolean yes) {
    return yes ? YES : NO;
  }

  Truth not() {
    return this == MAYBE ? MAYBE : of(this == NO);
  }

  Truth and(Truth other) {
    return compareTo(other) < 0 ? this : other;
  }

  /** The truth of a term that combines others, from theirs. */
  static Truth combine(Term term, Function<Term, Truth> truth) {
    if (term instanceof Term.Not not) {
      return truth.apply(not.term()).not();
    } else if (term instanceof Term.If branch) {
      Truth condition = truth.apply(branch.condition());
      Truth then = condition == NO ? NO : condition.and(truth.apply(branch.then()));
      Truth otherwise =
          condition == YES ? NO : condition.not().and(truth.apply(branch.otherwise()));
      return then.not().and(otherwise.not()).not();
    }
    boolean any = term instanceof Term.Any;
    Truth all = YES;
    for (Iterator<Term> rest = Terms.parts(term).iterator(); rest.hasNext() && all != NO; ) {
      all = all.and(any ? truth.apply(rest.next()).not() : truth.apply(rest.next()));
    }
    return any ? all.not() : all;
  }
}
