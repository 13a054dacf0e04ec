package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.JsonValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds terms, and answers what can be told of one at sight. */
final class Terms {
  static final Term STRING = of(Kind.STRING);

  private Terms() {}

  static Term of(Kind kind) {
    return new Term.Kinds(Set.of(kind));
  }

  static Term not(Term term) {
    return term instanceof Term.Not not ? not.term() : new Term.Not(term);
  }

  static Term all(List<Term> terms) {
    return terms.size() == 1 ? terms.get(0) : new Term.All(terms);
  }

  static Term among(Collection<?> scalars) {
    return new Term.Among(new LinkedHashSet<>(scalars));
  }

  /** A term for one kind of value, which all others meet. */
  static Term only(Kind kind, Term term) {
    return new Term.If(of(kind), term, Term.TRUE);
  }

  /** That this very value is under this key or at this position. */
  static Term holding(Object key, Object value) {
    return all(List.of(present(key), new Term.At(key, new Term.Ref(null, equalTo(value)))));
  }

  /** That there is a value under this key or at this position. */
  static Term present(Object key) {
    return key instanceof String name
        ? new Term.Has(name)
        : new Term.Size(Kind.ARRAY, (Integer) key + 1L, true);
  }

  /** What this value alone meets. */
  static Term equalTo(Object value) {
    List<Term> parts = new ArrayList<>(List.of(of(JsonValues.kind(value))));
    if (value instanceof Map<?, ?> members) {
      parts.add(new Term.Members(not(among(members.keySet())), Term.FALSE));
    } else if (value instanceof List<?> elements) {
      parts.add(new Term.Size(Kind.ARRAY, elements.size(), false));
    } else {
      return among(List.of(value));
    }
    JsonValues.parts(value).forEach((key, part) -> parts.add(holding(key, part)));
    return all(parts);
  }

  /** The terms that this one combines, all about the same value. */
  static List<Term> parts(Term term) {
    if (term instanceof Term.All all) {
      return all.terms();
    } else if (term instanceof Term.Any any) {
      return any.terms();
    } else if (term instanceof Term.Not not) {
      return List.of(not.term());
    } else if (term instanceof Term.If branch) {
      return List.of(branch.condition(), branch.then(), branch.otherwise());
    }
    return term instanceof Term.Ref ref ? List.of(ref.target()) : List.of();
  }

  /** The keys of a term that only says which keys are there; null for any other term. */
  static @Nullable Set<String> presenceKeys(Term term, SearchBudget budget) {
    budget.spend(1);
    if (term instanceof Term.Has has) {
      return Set.of(has.key());
    } else if (term instanceof Term.Atom
        || term instanceof Term.Kinds
        || term instanceof Term.Ref) {
      return null;
    }
    Set<String> keys = new LinkedHashSet<>();
    for (Term part : parts(term)) {
      Set<String> more = presenceKeys(part, budget);
      if (more == null) {
        return null;
      }
      keys.addAll(more);
    }
    return keys;
  }

  /** Some scalars among which is every value of the term; null if none are in sight. */
  static @Nullable Set<Object> scalars(Term term, SearchBudget budget) {
    budget.spend(1);
    if (term instanceof Term.Among among) {
      return among.values();
    } else if (term instanceof Term.Any any) {
      Set<Object> union = new LinkedHashSet<>();
      for (Term option : any.terms()) {
        Set<Object> values = scalars(option, budget);
        if (values == null) {
          return null;
        }
        budget.spend(values.size());
        union.addAll(values);
      }
      return union;
    } else if (term instanceof Term.All || term instanceof Term.Ref) {
      for (Term part : parts(term)) {
        Set<Object> values = scalars(part, budget);
        if (values != null) {
          return values;
        }
      }
    }
    return null;
  }
}
