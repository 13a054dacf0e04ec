package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.diff.Goal.Side;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.model.Alternatives;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Splits terms into cases. It drops a case as soon as a clash is in plain sight, such as two tags
 * under one key, so that a union of n variants gives n cases and not 2^n.
 */
final class Splitter {
  /** Most readable first. An object is also what a bean most likely takes. */
  static final List<Kind> KINDS =
      List.of(Kind.OBJECT, Kind.STRING, Kind.NUMBER, Kind.BOOLEAN, Kind.ARRAY, Kind.NULL);

  /** Told of the cases as they come. */
  @FunctionalInterface
  interface Visitor {
    /** Returns whether to stop. */
    boolean visit(ValueCase complete);

    /** Whether to go on with an unfinished case, before it is split again. */
    default boolean isWorthSplitting(ValueCase partial) {
      return true;
    }
  }

  private record Choices(Term first, @Nullable Choices rest) {}

  private final SearchBudget budget;
  private final ScalarCheck scalars;
  private final Predicate<ValueCase> mayHaveValues;

  Splitter(SearchBudget budget, ScalarCheck scalars, Predicate<ValueCase> mayHaveValues) {
    this.mayHaveValues = mayHaveValues;
    this.budget = budget;
    this.scalars = scalars;
  }

  /** All the cases of one kind, as data. */
  List<ValueCase> cases(Kind kind, Collection<Term> terms) {
    return cases(ValueCase.of(kind), terms);
  }

  List<ValueCase> cases(ValueCase start, Collection<Term> terms) {
    List<ValueCase> cases = new ArrayList<>();
    split(
        start,
        Side.DATA,
        terms,
        each -> {
          budget.spend(SearchBudget.KEPT + each.count());
          cases.add(each);
          return false;
        });
    return cases;
  }

  /** Returns whether the visitor stopped it. */
  boolean split(ValueCase start, Side side, Collection<Term> terms, Visitor visitor) {
    return split(start, side, terms, null, visitor);
  }

  private boolean split(
      ValueCase start,
      Side side,
      Collection<Term> terms,
      @Nullable Choices later,
      Visitor visitor) {
    return budget.deeper(
        () -> {
          List<Term> choices = new ArrayList<>();
          ValueCase current = start;
          for (Iterator<Term> each = terms.iterator(); each.hasNext() && current != null; ) {
            current = take(current, side, each.next(), choices);
          }
          Choices open = later;
          for (int i = choices.size() - 1; i >= 0 && current != null; i--) {
            open = new Choices(choices.get(i), open);
          }
          return current != null && choose(current, side, open, visitor);
        });
  }

  private boolean choose(ValueCase current, Side side, @Nullable Choices choices, Visitor visitor) {
    Choices open = choices;
    // The reader's last choice is searched anyway, and nothing multiplies with it.
    while (open != null
        && (side == Side.DATA || open.rest() != null)
        && isSettled(current, side, open.first())) {
      open = open.rest();
    }
    if (open == null) {
      return visitor.visit(current);
    } else if (open.rest() != null && !visitor.isWorthSplitting(current)) {
      return false;
    }
    for (List<Term> option : options(open.first())) {
      if (split(current, side, option, open.rest(), visitor)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the case meets a choice as it is, because it clashes with the opposite. */
  private boolean isSettled(ValueCase current, Side side, Term choice) {
    if (choice instanceof Term.If branch) {
      return branch.otherwise().equals(Term.TRUE) && clashes(current, side, branch.condition());
    }
    return choice instanceof Term.Not not
        && not.term() instanceof Term.All
        && clashes(current, side, not.term());
  }

  private boolean clashes(ValueCase current, Side side, Term term) {
    return !split(current, side, List.of(term), mayHaveValues::test);
  }

  /** The ways to meet a choice, each of them terms that all hold. */
  static List<List<Term>> options(Term choice) {
    boolean holds = !(choice instanceof Term.Not);
    Term bare = holds ? choice : Terms.not(choice);
    UnaryOperator<Term> signed = term -> holds ? term : Terms.not(term);
    if (bare instanceof Term.If branch) {
      return List.of(
          List.of(signed.apply(branch.then()), branch.condition()),
          List.of(signed.apply(branch.otherwise()), Terms.not(branch.condition())));
    }
    List<Term> parts = Terms.parts(bare).stream().map(signed).toList();
    return isChoice(bare, holds) ? parts.stream().map(List::of).toList() : List.of(parts);
  }

  private static boolean isChoice(Term bare, boolean holds) {
    return bare instanceof Term.If || (holds ? bare instanceof Term.Any : bare instanceof Term.All);
  }

  /** Adds what a term says outright and sets its choices aside. Null stands for a clash. */
  private @Nullable ValueCase take(ValueCase current, Side side, Term term, List<Term> choices) {
    budget.spend(1);
    boolean holds = !(term instanceof Term.Not);
    Term bare = holds ? term : Terms.not(term);
    if (bare instanceof Term.Any any && any.union() != null) {
      Term fewer = withTheseTags(current, any.terms(), any.union());
      return take(current, side, holds ? fewer : Terms.not(fewer), choices);
    } else if (bare instanceof Term.Kinds kinds) {
      return kinds.kinds().contains(current.kind()) == holds ? current : null;
    } else if (bare instanceof Term.Atom atom) {
      if (atom instanceof Term.Listed && !holds) {
        return null;
      }
      return atom.appliesTo(current.kind()) ? add(current, side, term) : holds ? current : null;
    } else if (isChoice(bare, holds)) {
      if (Terms.parts(bare).isEmpty()) {
        return null;
      } else if (current.kind() == Kind.OBJECT && Terms.presenceKeys(term, budget) != null) {
        // Kept whole: split here, ten fields with aliases would make a thousand cases.
        return add(current, side, term);
      }
      choices.add(term);
      return current;
    }
    ValueCase result = current;
    if (bare instanceof Term.Ref ref && ref.name() != null && holds && side == Side.DATA) {
      result = result.named(ref.name());
    }
    for (Iterator<Term> parts = Terms.parts(bare).iterator(); parts.hasNext() && result != null; ) {
      result = take(result, side, holds ? parts.next() : Terms.not(parts.next()), choices);
    }
    return result;
  }

  /**
   * Only the branches that take a tag of the case, so that a wide union is not searched n times.
   */
  private Term withTheseTags(ValueCase current, List<Term> terms, Alternatives union) {
    Set<Object> tags = current.tags().get(union.tagKey());
    if (tags == null || !current.requires(union.tagKey())) {
      return new Term.Any(terms);
    }
    budget.spend(tags.size());
    return new Term.Any(
        tags.stream()
            .flatMap(tag -> union.taking(tag).stream())
            .map(union.branches()::indexOf)
            .distinct()
            .sorted()
            .map(terms::get)
            .toList());
  }

  private @Nullable ValueCase add(ValueCase current, Side side, Term condition) {
    Map<Object, Set<Object>> tags = current.tags();
    Term bare = condition instanceof Term.Not not ? not.term() : condition;
    if (bare instanceof Term.At at) {
      Set<Object> left = narrowed(current, at, !(condition instanceof Term.Not));
      if (left != null) {
        if (left.isEmpty() && (condition instanceof Term.Not || current.requires(at.key()))) {
          return null;
        }
        tags = new LinkedHashMap<>(tags);
        tags.put(at.key(), left);
      }
    }
    budget.spend(current.count() / 4);
    if (current.has(Terms.not(condition))) {
      return null;
    }
    ValueCase result = current.has(condition) ? current : current.with(side, condition, tags);
    return lacksWhatItNeeds(result, condition) ? null : result;
  }

  /** The scalars that are left for a key, or null if it isn't limited to a few. */
  private @Nullable Set<Object> narrowed(ValueCase current, Term.At at, boolean holds) {
    Set<Object> before = current.tags().get(at.key());
    List<Term> tests = new ArrayList<>(List.of(holds ? at.value() : Terms.not(at.value())));
    Set<Object> own = holds ? Terms.scalars(at.value(), budget) : null;
    if (before == null && own != null) {
      Goal earlier = current.valueAt(at.key(), scalars);
      tests.addAll(earlier.data());
      tests.addAll(earlier.reader());
    }
    Set<Object> pool = before == null || (own != null && own.size() < before.size()) ? own : before;
    if (pool == null) {
      return null;
    }
    Set<Object> left = new LinkedHashSet<>();
    for (Object value : pool) {
      if ((before == null || before.contains(value)) && scalars.mayMeet(Terms.all(tests), value)) {
        left.add(value);
      }
    }
    return left;
  }

  private boolean lacksWhatItNeeds(ValueCase current, Term added) {
    if (added instanceof Term.Among among) {
      Term listed = Terms.all(List.copyOf(current.holding(Term.Among.class)));
      return among.values().stream()
          .noneMatch(
              value -> JsonValues.kind(value) == current.kind() && scalars.mayMeet(listed, value));
    } else if (added instanceof Term.Size) {
      return current.minSize() > current.maxSize()
          || current.tags().entrySet().stream()
              .anyMatch(tag -> tag.getValue().isEmpty() && current.requires(tag.getKey()));
    } else if (added instanceof Term.Has has) {
      Set<Object> left = current.tags().get(has.key());
      return (left != null && left.isEmpty())
          || current.conditions().anyMatch(condition -> bars(condition, has.key()));
    }
    return (added instanceof Term.Members || added instanceof Term.Names)
        && current.holding(Term.Has.class).stream().anyMatch(has -> bars(added, has.key()));
  }

  private boolean bars(Term condition, String key) {
    if (condition instanceof Term.Members members) {
      return members.value().equals(Term.FALSE) && !scalars.mayMeet(Terms.not(members.keys()), key);
    }
    return condition instanceof Term.Names names && !scalars.mayMeet(names.keys(), key);
  }
}
