package dev.sealant.match;

import dev.sealant.KeySet;
import dev.sealant.Panic;
import dev.sealant.internal.match.Case;
import dev.sealant.internal.match.Dispatch;
import dev.sealant.internal.match.KeySetSubject;
import dev.sealant.internal.match.Plan;
import dev.sealant.internal.match.Selector;
import dev.sealant.internal.match.Subject;
import dev.sealant.internal.match.TypeSubject;
import dev.sealant.internal.match.UnionSubject;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Union;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what to do by a value's variant, and checks that no variant is forgotten.
 *
 * <pre>{@code
 * Function<Payment, String> label =
 *     Match.on(Payment.class, String.class)
 *         .when(Card.class, card -> "card " + card.last4())
 *         .when(BankTransfer.class, bank -> bank.iban())
 *         .exhaustive();
 *
 * String grade = Match.value(score, String.class).when(n -> n >= 90, "A").otherwise("B");
 * }</pre>
 *
 * <p>The first case that matches wins. Ending a match throws a {@link Panic} that names every case
 * that is missing, undeclared, repeated or unreachable; Sealant's processor reports the same at
 * compile time. Matching {@code null} is a panic too.
 */
public final class Match {
  private Match() {}

  /** Starts a reusable function over a type: a sealed one, an enum, or any other. */
  public static <T, R> Cases<T, R, Function<T, R>> on(Class<T> type, Class<R> result) {
    return reusable(new TypeSubject(type));
  }

  /**
   * Starts a reusable function whose types are generic, and so given as type arguments: {@code
   * Match.<Result<Job, String>, List<Job>>on(Result.class)}.
   */
  public static <T, R extends @Nullable Object> Cases<T, R, Function<T, R>> on(
      Class<? super T> type) {
    return reusable(new TypeSubject(type));
  }

  /**
   * Starts a reusable function over the values of a key set. Any other value goes to the predicates
   * and the catch-all, or else is a {@link Panic}.
   */
  public static <T, R> Cases<T, R, Function<T, R>> on(KeySet<T> keys, Class<R> result) {
    return on(keys);
  }

  /** As {@link #on(KeySet, Class)}, for a result type that is given as a type argument. */
  public static <T, R extends @Nullable Object> Cases<T, R, Function<T, R>> on(KeySet<T> keys) {
    return reusable(new KeySetSubject(keys));
  }

  /** Starts a reusable function over the values of a runtime union. */
  public static <R> Cases<Union.Value, R, Function<Union.Value, R>> on(
      Union union, Class<R> result) {
    return on(union);
  }

  /** As {@link #on(Union, Class)}, for a result type that is given as a type argument. */
  public static <R extends @Nullable Object> Cases<Union.Value, R, Function<Union.Value, R>> on(
      Union union) {
    return reusable(new UnionSubject(union));
  }

  /**
   * Starts a match that runs on one value when it is ended. Its cases are checked each time,
   * against the nearest enum or sealed type of the value that has them all.
   */
  public static <T, R> Cases<T, R, R> value(T value, Class<R> result) {
    return value(value);
  }

  /** As {@link #value(Object, Class)}, for types that are given as type arguments. */
  public static <T, R extends @Nullable Object> Cases<T, R, R> value(T value) {
    if (value == null) {
      throw new Panic("There is no match for null.");
    }
    return new Cases<>(
        Plan.EMPTY, (plan, otherwise) -> run(plan.around(value, otherwise).checked(), value));
  }

  private static <T, R extends @Nullable Object> Cases<T, R, Function<T, R>> reusable(
      Subject subject) {
    return new Cases<>(
        Plan.EMPTY,
        (plan, otherwise) -> {
          Dispatch dispatch = plan.over(subject, otherwise).checked();
          return value -> run(dispatch, value);
        });
  }

  // Every handler returns an R, and null only where R allows it.
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  private static <R extends @Nullable Object> R run(Dispatch dispatch, Object value) {
    return (R) dispatch.apply(value);
  }

  private interface Ending<F extends @Nullable Object> {
    F end(Plan plan, @Nullable Function<Object, ? extends @Nullable Object> otherwise);
  }

  /**
   * The cases so far. Each method returns a new list of them, so a common start can be shared.
   *
   * <pre>{@code
   * var known = Match.on(Integer.class, String.class).when(200, "OK").when(404, "Not Found");
   * Function<Integer, String> reason = known.otherwise(code -> "Status " + code);
   * }</pre>
   *
   * @param <T> the type of the values that are matched
   * @param <R> the type of the result
   * @param <F> what ending the match gives: a function, or for one value its result
   */
  public static final class Cases<T, R extends @Nullable Object, F extends @Nullable Object> {
    private final Plan plan;
    private final Ending<F> ending;

    private Cases(Plan plan, Ending<F> ending) {
      this.plan = plan;
      this.ending = ending;
    }

    /** Adds a handler for a variant, a group of variants, or any other subtype. */
    public <V extends T> Cases<T, R, F> when(
        Class<V> variant, Function<? super V, ? extends R> handler) {
      return with(new Selector.Type(variant), null, handler);
    }

    /** Adds a result for a variant, a group of variants, or any other subtype. */
    public Cases<T, R, F> when(Class<? extends T> variant, R result) {
      return with(new Selector.Type(variant), null, value -> result);
    }

    /** Adds a handler for those values of a variant that pass a test. It doesn't cover the rest. */
    public <V extends T> Cases<T, R, F> when(
        Class<V> variant, Predicate<? super V> test, Function<? super V, ? extends R> handler) {
      return with(new Selector.Type(variant), Objects.requireNonNull(test, "test"), handler);
    }

    /** Adds a result for the values that equal a literal or an enum constant. */
    public Cases<T, R, F> when(T literal, R result) {
      return with(new Selector.Value(literal), null, value -> result);
    }

    /** Adds a handler for the values that equal a literal or an enum constant. */
    public Cases<T, R, F> when(T literal, Supplier<? extends R> handler) {
      Objects.requireNonNull(handler, "handler");
      return with(new Selector.Value(literal), null, value -> handler.get());
    }

    /** Adds a handler for the values that pass a test, such as a {@link Shape}. */
    public Cases<T, R, F> when(
        Predicate<? super T> test, Function<? super T, ? extends R> handler) {
      return with(new Selector.Any(), Objects.requireNonNull(test, "test"), handler);
    }

    /** Adds a result for the values that pass a test, such as a {@link Shape}. */
    public Cases<T, R, F> when(Predicate<? super T> test, R result) {
      return with(new Selector.Any(), Objects.requireNonNull(test, "test"), value -> result);
    }

    /**
     * Adds a handler for a generic variant, whose type arguments its parameter gives: {@code
     * whenGeneric(Ok.class, (Ok<Job, String> ok) -> ...)}.
     */
    public <V extends T> Cases<T, R, F> whenGeneric(
        Class<? super V> variant, Function<V, ? extends R> handler) {
      return with(new Selector.Type(variant), null, handler);
    }

    /** Adds a handler for the variant with this tag, or for the value with this key. */
    public Cases<T, R, F> whenTag(String tag, Function<? super T, ? extends R> handler) {
      return with(new Selector.Tag(Objects.requireNonNull(tag, "tag")), null, handler);
    }

    /** Adds a result for the variant with this tag, or for the value with this key. */
    public Cases<T, R, F> whenTag(String tag, R result) {
      return whenTag(tag, (Function<T, R>) value -> result);
    }

    /**
     * Adds a handler for each key of a map: a class, a literal or a tag. Where one key lies within
     * another, the narrower comes first.
     */
    public Cases<T, R, F> withHandlers(
        Map<?, ? extends Function<? super T, ? extends R>> handlers) {
      Map<Object, Function<Object, ? extends @Nullable Object>> copy = new LinkedHashMap<>();
      handlers.forEach((key, handler) -> copy.put(key, erased(handler)));
      return new Cases<>(plan.with(copy), ending);
    }

    /** As {@link #withHandlers}, with a plain result for each key. */
    public Cases<T, R, F> withResults(Map<?, ? extends R> results) {
      Map<Object, Function<T, R>> handlers = new LinkedHashMap<>();
      results.forEach((key, result) -> handlers.put(key, value -> result));
      return withHandlers(handlers);
    }

    /** Ends a match whose cases cover every value. */
    public F exhaustive() {
      return ending.end(plan, null);
    }

    /** Ends the match with a handler for every value that no case matches. */
    public F otherwise(Function<? super T, ? extends R> handler) {
      return ending.end(plan, erased(handler));
    }

    /** Ends the match with a result for every value that no case matches. */
    public F otherwise(R result) {
      return ending.end(plan, value -> result);
    }

    @SuppressWarnings("unchecked") // A guard sees only the values that its selector lets through.
    private Cases<T, R, F> with(
        Selector selector, @Nullable Predicate<?> guard, Function<?, ? extends R> handler) {
      return new Cases<>(
          plan.with(new Case(selector, (Predicate<Object>) guard, erased(handler))), ending);
    }

    @SuppressWarnings("unchecked") // A handler sees only the values that its case matches.
    private Function<Object, ? extends R> erased(Function<?, ? extends R> handler) {
      return (Function<Object, ? extends R>) Objects.requireNonNull(handler, "handler");
    }
  }
}
