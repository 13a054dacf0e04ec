package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.diff.Goal.Side;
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
    boolean visit(Case complete);

    /** Whether to go on with an unfinished case, before it is split again. */
    default boolean isWorthSplitting(Case partial) {
      return true;
    }
  }

  private record Choices(Term first, @Nullable Choices rest) {}

  private final Budget budget;
  private final Evaluator evaluator;
  private final Predicate<Case> mayHaveValues;

  Splitter(Budget budget, Evaluator evaluator, Predicate<Case> mayHaveValues) {
    this.mayHaveValues = mayHaveValues;
    this.budget = budget;
    this.evaluator = evaluator;
  }

  /** All the cases of one kind, as data. */
  List<Case> cases(Kind kind, Collection<Term> terms) {
    return cases(Case.of(kind), terms);
  }

  List<Case> cases(Case start, Collection<Term> terms) {
    List<Case> cases = new ArrayList<>();
    split(
        start,
        Side.DATA,
        terms,
        each -> {
          budget.spend(Budget.KEPT + each.count());
          cases.add(each);
          return false;
        });
    return cases;
  }

  /** Returns whether the visitor stopped it. */
  boolean split(Case start, Side side, Collection<Term> terms, Visitor visitor) {
    return split(start, side, terms, null, visitor);
  }

  private boolean split(
      Case start, Side side, Collection<Term> terms, @Nullable Choices later, Visitor visitor) {
    return budget.deeper(
        () -> {
          List<Term> choices = new ArrayList<>();
          Case current = start;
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

  private boolean choose(Case current, Side side, @Nullable Choices choices, Visitor visitor) {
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
  private boolean isSettled(Case current, Side side, Term choice) {
    if (choice instanceof Term.If branch) {
      return branch.otherwise().equals(Term.TRUE) && clashes(current, side, branch.condition());
    }
    return choice instanceof Term.Not not
        && not.term() instanceof Term.All
        && clashes(current, side, not.term());
  }

  private boolean clashes(Case current, Side side, Term term) {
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
  private @Nullable Case take(Case current, Side side, Term term, List<Term> choices) {
    budget.spend(1);
    boolean holds = !(term instanceof Term.Not);
    Term bare = holds ? term : Terms.not(term);
    if (bare instanceof Term.Kinds kinds) {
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
    Case result = current;
    if (bare instanceof Term.Ref ref && ref.name() != null && holds && side == Side.DATA) {
      result = result.named(ref.name());
    }
    for (Iterator<Term> parts = Terms.parts(bare).iterator(); parts.hasNext() && result != null; ) {
      result = take(result, side, holds ? parts.next() : Terms.not(parts.next()), choices);
    }
    return result;
  }

  private @Nullable Case add(Case current, Side side, Term condition) {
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
    Case result = current.has(condition) ? current : current.with(side, condition, tags);
    return lacksWhatItNeeds(result, condition) ? null : result;
  }

  /** The scalars that are left for a key, or null if it isn't limited to a few. */
  private @Nullable Set<Object> narrowed(Case current, Term.At at, boolean holds) {
    Set<Object> before = current.tags().get(at.key());
    List<Term> tests = new ArrayList<>(List.of(holds ? at.value() : Terms.not(at.value())));
    Set<Object> own = holds ? Terms.scalars(at.value(), budget) : null;
    if (before == null && own != null) {
      Goal earlier = current.valueAt(at.key(), evaluator);
      tests.addAll(earlier.data());
      tests.addAll(earlier.reader());
    }
    Set<Object> pool = before == null || (own != null && own.size() < before.size()) ? own : before;
    if (pool == null) {
      return null;
    }
    Set<Object> left = new LinkedHashSet<>();
    for (Object value : pool) {
      if ((before == null || before.contains(value))
          && evaluator.mayMeet(Terms.all(tests), value)) {
        left.add(value);
      }
    }
    return left;
  }

  private boolean lacksWhatItNeeds(Case current, Term added) {
    if (added instanceof Term.Among among) {
      Term listed = Terms.all(List.copyOf(current.holding(Term.Among.class)));
      return among.values().stream()
          .noneMatch(
              value -> Values.kind(value) == current.kind() && evaluator.mayMeet(listed, value));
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
      return members.value().equals(Term.FALSE)
          && !evaluator.mayMeet(Terms.not(members.keys()), key);
    }
    return condition instanceof Term.Names names && !evaluator.mayMeet(names.keys(), key);
  }
}
