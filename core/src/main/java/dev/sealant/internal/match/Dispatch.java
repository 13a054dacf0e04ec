package dev.sealant.internal.match;

import dev.sealant.Panic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A match that is ready to run, and the faults of its cases. It is immutable and thread-safe. */
public final class Dispatch {
  private record Step(
      int order, Predicate<Object> test, Function<Object, ? extends @Nullable Object> handler) {}

  private final Subject subject;
  private final String name;
  private final @Nullable Function<Object, ? extends @Nullable Object> otherwise;
  private final Map<Object, Step> byValue = new HashMap<>();
  private final List<Step> tests = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private int strangers;

  Dispatch(
      Subject subject,
      Collection<Case> cases,
      @Nullable Function<Object, ? extends @Nullable Object> otherwise) {
    this.subject = subject;
    this.otherwise = otherwise;
    Region whole = subject.region();
    this.name = whole.name();
    // A key set's match takes strangers too, so a predicate may run though every key has a case.
    Coverage coverage = new Coverage(whole, subject instanceof KeySetSubject);
    Set<List<Object>> guards = new HashSet<>();
    for (Case each : cases) {
      Subject.Selection selection;
      try {
        selection = subject.select(each.selector());
      } catch (Panic unknownTag) {
        strangers++;
        note(unknownTag.getMessage());
        continue;
      }
      strangers += whole.contains(selection.region()) ? 0 : 1;
      Predicate<Object> guard = each.guard();
      if (guard == null) {
        note(coverage.add(selection.region()));
      } else if (!guards.add(List.of(selection.region().id(), guard))) {
        note(MatchMessages.repeated("this predicate"));
      } else {
        note(
            each.selector() instanceof Selector.Any
                ? coverage.addPredicate()
                : coverage.addGuarded(selection.region()));
      }
      add(each, guard == null ? selection.test() : selection.test().and(guard));
    }
    if (otherwise == null) {
      note(coverage.missing());
    }
  }

  private void note(@Nullable String fault) {
    if (fault != null) {
      faults.add(fault);
    }
  }

  private void add(Case each, Predicate<Object> test) {
    Step step = new Step(byValue.size() + tests.size(), test, each.handler());
    // Only these are safe to hash: any other value may be mutable, or costly.
    if (each.selector() instanceof Selector.Value value && isScalar(value.value())) {
      byValue.put(value.value(), step);
    } else {
      tests.add(step);
    }
  }

  private static boolean isScalar(Object value) {
    return value instanceof String
        || value instanceof Enum<?>
        || value instanceof Integer
        || value instanceof Long;
  }

  boolean isSound() {
    return faults.isEmpty();
  }

  /** How many cases are for something that the subject doesn't have. */
  int strangers() {
    return strangers;
  }

  /** Returns this match, or throws a {@link Panic} that names every fault. */
  public Dispatch checked() {
    if (!isSound()) {
      throw new Panic(MatchMessages.faults("the match on " + name, faults));
    }
    return this;
  }

  /** Runs the first case that matches. */
  public @Nullable Object apply(@Nullable Object value) {
    if (value == null || !subject.admits(value)) {
      throw new Panic(MatchMessages.notOf(name, value));
    }
    Step equal = isScalar(value) ? byValue.get(value) : null;
    for (Step step : tests) {
      if (equal != null && equal.order() < step.order()) {
        break;
      } else if (step.test().test(value)) {
        return step.handler().apply(value);
      }
    }
    if (equal != null) {
      return equal.handler().apply(value);
    } else if (otherwise != null) {
      return otherwise.apply(value);
    }
    throw new Panic(MatchMessages.notOf(name, value));
  }
}
