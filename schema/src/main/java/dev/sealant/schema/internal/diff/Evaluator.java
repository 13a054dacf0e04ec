package dev.sealant.schema.internal.diff;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Says whether a value meets a term: yes, no, or that it can't be told. */
final class Evaluator {
  /** In this order, so that "and" is the least and "or" the greatest. */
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

    Truth or(Truth other) {
      return compareTo(other) > 0 ? this : other;
    }
  }

  private static final Set<String> FORMATS_WITHOUT_SPACES =
      Set.of("date", "time", "date-time", "duration", "uuid", "uri", "uri-reference");

  private final Budget budget;
  private final Truth unseen;

  /** {@code unseen} is the answer for the checks that a schema names but doesn't spell out. */
  Evaluator(Budget budget, Truth unseen) {
    this.budget = budget;
    this.unseen = unseen;
  }

  boolean mayMeet(Term term, Object value) {
    return test(term, value) != Truth.NO;
  }

  Truth test(Term term, Object value) {
    if (term instanceof Term.Kinds kinds) {
      return Truth.of(kinds.kinds().contains(Values.kind(value)));
    } else if (term instanceof Term.Atom atom && !atom.appliesTo(Values.kind(value))) {
      return Truth.YES;
    }
    return budget.deeper(
        () ->
            term instanceof Term.Atom atom
                ? atom(atom, value)
                : combine(term, part -> test(part, value)));
  }

  /** The truth of a term that combines others, from theirs. */
  static Truth combine(Term term, Function<Term, Truth> truth) {
    if (term instanceof Term.Not not) {
      return truth.apply(not.term()).not();
    } else if (term instanceof Term.Any any) {
      return each(any.terms(), part -> truth.apply(part).not()).not();
    } else if (term instanceof Term.If branch) {
      Truth condition = truth.apply(branch.condition());
      Truth then = condition == Truth.NO ? Truth.NO : truth.apply(branch.then());
      Truth otherwise = condition == Truth.YES ? Truth.NO : truth.apply(branch.otherwise());
      return condition.and(then).or(condition.not().and(otherwise));
    }
    return each(Terms.parts(term), truth);
  }

  private static <T> Truth each(Collection<T> items, Function<T, Truth> truth) {
    Truth all = Truth.YES;
    for (Iterator<T> rest = items.iterator(); rest.hasNext() && all != Truth.NO; ) {
      all = all.and(truth.apply(rest.next()));
    }
    return all;
  }

  private Truth atom(Term.Atom atom, Object value) {
    if (atom instanceof Term.Among among) {
      return Truth.of(among.values().contains(value));
    } else if (atom instanceof Term.Opaque) {
      return unseen;
    } else if (atom instanceof Term.Size size) {
      int count = Values.size(value);
      return Truth.of(size.lower() ? count >= size.limit() : count <= size.limit());
    } else if (value instanceof BigDecimal number) {
      return Truth.of(number(atom, number));
    } else if (value instanceof String text) {
      return string(atom, text);
    }
    return value instanceof Map<?, ?> members
        ? object(atom, members)
        : array(atom, (List<?>) value);
  }

  private boolean number(Term.Atom atom, BigDecimal number) {
    if (atom instanceof Term.Bound bound) {
      int side = number.compareTo(bound.limit());
      return side == 0 ? bound.inclusive() : (side > 0) == bound.lower();
    }
    return NumberSearch.divides(((Term.Multiple) atom).step(), number, budget);
  }

  private Truth string(Term.Atom atom, String text) {
    budget.spend(text.length());
    if (atom instanceof Term.Matches matches) {
      return Truth.of(matches.automaton().matches(text, budget::spend));
    } else if (atom instanceof Term.Format format) {
      return text.contains(" ") && FORMATS_WITHOUT_SPACES.contains(format.name())
          ? Truth.NO
          : unseen;
    }
    return Truth.MAYBE;
  }

  private Truth array(Term.Atom atom, List<?> elements) {
    if (atom instanceof Term.At at) {
      int index = (Integer) at.key();
      return index < elements.size() ? test(at.value(), elements.get(index)) : Truth.YES;
    }
    budget.spend(elements.size());
    if (atom instanceof Term.Rest rest) {
      List<?> tail = elements.subList(Math.min(rest.from(), elements.size()), elements.size());
      return each(tail, element -> test(rest.value(), element));
    }
    return Truth.of(new HashSet<>(elements).size() == elements.size());
  }

  private Truth object(Term.Atom atom, Map<?, ?> members) {
    if (atom instanceof Term.Has has) {
      return Truth.of(members.containsKey(has.key()));
    } else if (atom instanceof Term.At at) {
      Object member = members.get(at.key());
      return member == null ? Truth.YES : test(at.value(), member);
    } else if (atom instanceof Term.Names names) {
      return each(members.keySet(), key -> test(names.keys(), key));
    } else if (atom instanceof Term.Members some) {
      return each(
          members.entrySet(),
          member -> {
            Truth spared = test(some.keys(), member.getKey()).not();
            return spared == Truth.YES ? spared : spared.or(test(some.value(), member.getValue()));
          });
    }
    return Truth.YES;
  }
}
