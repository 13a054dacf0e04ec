package dev.sealant.schema.internal.diff;

import dev.sealant.internal.rule.TooCostly;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.validate.StringFormats;
import java.math.BigDecimal;

/** Tries the search's candidates for a scalar on its terms. Whole samples go to the validator. */
record ScalarCheck(SearchBudget budget) {
  boolean mayMeet(Term term, Object scalar) {
    return test(term, scalar) != Truth.NO;
  }

  Truth test(Term term, Object scalar) {
    if (term instanceof Term.Kinds kinds) {
      return Truth.of(kinds.kinds().contains(JsonValues.kind(scalar)));
    } else if (term instanceof Term.Atom atom) {
      budget.spend(1);
      return atom.appliesTo(JsonValues.kind(scalar)) ? atom(atom, scalar) : Truth.YES;
    }
    return budget.deeper(() -> Truth.combine(term, part -> test(part, scalar)));
  }

  private Truth atom(Term.Atom atom, Object scalar) {
    if (atom instanceof Term.Among among) {
      return Truth.of(among.values().contains(scalar));
    } else if (atom instanceof Term.Listed) {
      return Truth.YES;
    } else if (atom instanceof Term.Size size) {
      int count = JsonValues.size(scalar);
      return Truth.of(size.lower() ? count >= size.limit() : count <= size.limit());
    } else if (atom instanceof Term.Bound bound) {
      return Truth.of(
          new Keywords.Limit(bound.limit(), bound.lower(), bound.inclusive())
              .allows((BigDecimal) scalar));
    } else if (atom instanceof Term.Multiple multiple) {
      return Truth.of(NumberSearch.divides(multiple.step(), (BigDecimal) scalar, budget));
    }
    budget.spend(JsonValues.size(scalar));
    try {
      if (atom instanceof Term.Matches matches) {
        return Truth.of(matches.pattern().isFoundIn((String) scalar));
      }
    } catch (TooCostly e) {
      budget.spend(100_000);
    }
    return atom instanceof Term.Format format
        ? Truth.of(StringFormats.accepts(format.name(), (String) scalar))
        : Truth.MAYBE;
  }
}
