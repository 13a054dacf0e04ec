package dev.sealant.internal.match;

import dev.sealant.Panic;
import dev.sealant.shape.Union;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cases of a match as they were given, one link each. It is immutable. */
public final class Plan {
  private final @Nullable Plan earlier;
  private final Function<Subject, List<Case>> cases;

  /** No cases yet. */
  public static final Plan EMPTY = new Plan(null, subject -> List.of());

  private Plan(@Nullable Plan earlier, Function<Subject, List<Case>> cases) {
    this.earlier = earlier;
    this.cases = cases;
  }

  public Plan with(Case next) {
    return new Plan(this, subject -> List.of(next));
  }

  /** Adds a case for each key. A map may have no order, so narrower keys go first. */
  public Plan with(Map<Object, Function<Object, ? extends @Nullable Object>> handlers) {
    return new Plan(
        this,
        subject ->
            handlers.entrySet().stream()
                .map(entry -> new Case(subject.selectorOf(entry.getKey()), null, entry.getValue()))
                .sorted(
                    Comparator.comparing(
                        each -> regionOrWhole(subject, each), Region.NARROWEST_FIRST))
                .toList());
  }

  private static Region regionOrWhole(Subject subject, Case each) {
    try {
      return subject.select(each.selector()).region();
    } catch (Panic reportedWithTheOthers) {
      return subject.region();
    }
  }

  /** The match over a subject, sound or not. */
  public Dispatch over(
      Subject subject, @Nullable Function<Object, ? extends @Nullable Object> otherwise) {
    Deque<Case> all = new ArrayDeque<>();
    for (Plan link = this; link != null; link = link.earlier) {
      List<Case> own = link.cases.apply(subject);
      for (int i = own.size() - 1; i >= 0; i--) {
        all.addFirst(own.get(i));
      }
    }
    return new Dispatch(subject, all, otherwise);
  }

  /**
   * The match for one value. Its static type is not known, so the match is over the nearest type of
   * the value that the cases are sound for; failing that, the nearest that declares them all.
   */
  public Dispatch around(
      Object value, @Nullable Function<Object, ? extends @Nullable Object> otherwise) {
    if (value instanceof Union.Value own) {
      return over(new UnionSubject(own.union()), otherwise);
    }
    Class<?> exact = Regions.typeOf(value);
    List<Dispatch> tried = new ArrayList<>();
    for (Class<?> type : Regions.supertypes(exact)) {
      if (type.isEnum() || type.isSealed() || type == Boolean.class) {
        Dispatch dispatch = over(new TypeSubject(type), otherwise);
        if (dispatch.isSound()) {
          return dispatch;
        }
        tried.add(dispatch);
      }
    }
    Dispatch open = over(new TypeSubject(Object.class), otherwise);
    if (open.isSound()) {
      return open;
    }
    tried.add(tried.isEmpty() ? over(new TypeSubject(exact), otherwise) : open);
    return Collections.min(tried, Comparator.comparingInt(Dispatch::strangers));
  }
}
