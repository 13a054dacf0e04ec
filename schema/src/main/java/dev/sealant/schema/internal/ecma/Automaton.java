package dev.sealant.schema.internal.ecma;

import dev.sealant.schema.internal.ecma.Syntax.Unsupported;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern as a nondeterministic automaton. As in JSON Schema, it matches a string that holds a
 * match anywhere. It never backtracks, so no pattern can make it hang.
 */
public final class Automaton {
  private static final int LARGEST = 20_000;
  private static final int MATCH = 0;

  /** It takes one of the points; or, without any, moves on for free wherever the anchor holds. */
  private record State(
      @Nullable CodePoints points, Syntax.@Nullable Anchor anchor, List<Integer> next) {}

  private static final Syntax ANYTHING =
      new Syntax.Repeat(new Syntax.Chars(CodePoints.ALL), 0, Syntax.Repeat.UNBOUNDED);

  private final List<State> states = new ArrayList<>();
  private int first = MATCH;
  private int built;
  private boolean exact = true;

  Automaton(Syntax pattern) {
    add(CodePoints.ALL, null, List.of(MATCH));
    try {
      first = build(ANYTHING, build(pattern, MATCH));
    } catch (Unsupported tooLarge) {
      states.subList(1, states.size()).clear();
      exact = false;
    }
  }

  /** Whether the states are the whole pattern. If not, they match more than it does. */
  public boolean isExact() {
    return exact;
  }

  /** The number of states. */
  int size() {
    return states.size();
  }

  /** Whether the text holds a match. The work that it takes is reported as it goes. */
  boolean matches(String text, IntConsumer work) {
    BitSet current = start();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      current = step(current, at == 0, text.codePointAt(at), work);
    }
    return accepts(current, text.isEmpty(), work);
  }

  BitSet start() {
    BitSet start = new BitSet();
    start.set(first);
    return start;
  }

  BitSet step(BitSet from, boolean atStart, int point, IntConsumer work) {
    BitSet to = new BitSet();
    if (from.get(MATCH)) {
      to.set(MATCH);
      return to;
    }
    BitSet reached = closure(from, atStart, false, work);
    for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
      State state = states.get(i);
      if (state.points() != null && state.points().contains(point)) {
        to.set(state.next().get(0));
      }
    }
    return to;
  }

  boolean accepts(BitSet current, boolean atStart, IntConsumer work) {
    return closure(current, atStart, true, work).get(MATCH);
  }

  /** The points at which this automaton starts to treat characters differently. */
  IntStream edges() {
    return states.stream()
        .map(State::points)
        .filter(Objects::nonNull)
        .distinct()
        .flatMapToInt(CodePoints::edges);
  }

  private BitSet closure(BitSet from, boolean atStart, boolean atEnd, IntConsumer work) {
    BitSet reached = (BitSet) from.clone();
    Deque<Integer> pending = new ArrayDeque<>();
    from.stream().forEach(pending::add);
    while (!pending.isEmpty()) {
      State state = states.get(pending.pop());
      boolean holds =
          state.anchor() == null || (state.anchor() == Syntax.Anchor.START ? atStart : atEnd);
      if (state.points() == null && holds) {
        for (int next : state.next()) {
          if (!reached.get(next)) {
            reached.set(next);
            pending.push(next);
          }
        }
      }
    }
    work.accept(reached.cardinality());
    return reached;
  }

  /** Adds the states for a part that leads on to {@code next}, and returns the first of them. */
  private int build(Syntax syntax, int next) throws Unsupported {
    if (++built > LARGEST) {
      throw new Unsupported();
    }
    if (syntax instanceof Syntax.Chars chars) {
      return add(chars.points(), null, List.of(next));
    } else if (syntax instanceof Syntax.Anchor anchor) {
      return add(null, anchor, List.of(next));
    } else if (syntax instanceof Syntax.Unknown) {
      exact = false;
      return syntax == Syntax.Unknown.TEXT ? build(ANYTHING, next) : next;
    } else if (syntax instanceof Syntax.Repeat repeat) {
      return repeat(repeat, next);
    } else if (syntax instanceof Syntax.Choice choice) {
      List<Integer> options = new ArrayList<>();
      for (Syntax option : choice.options()) {
        options.add(build(option, next));
      }
      return add(null, null, options);
    }
    List<Syntax> parts = ((Syntax.Sequence) syntax).parts();
    int start = next;
    for (int i = parts.size() - 1; i >= 0; i--) {
      start = build(parts.get(i), start);
    }
    return start;
  }

  private int repeat(Syntax.Repeat repeat, int next) throws Unsupported {
    int start = next;
    if (repeat.max() == Syntax.Repeat.UNBOUNDED) {
      List<Integer> exits = new ArrayList<>(List.of(next));
      start = add(null, null, exits);
      exits.add(build(repeat.body(), start));
    }
    for (int i = repeat.min(); i < repeat.max(); i++) {
      start = add(null, null, List.of(next, build(repeat.body(), start)));
    }
    for (int i = 0; i < repeat.min(); i++) {
      start = build(repeat.body(), start);
    }
    return start;
  }

  private int add(@Nullable CodePoints points, Syntax.@Nullable Anchor anchor, List<Integer> next) {
    states.add(new State(points, anchor, next));
    return states.size() - 1;
  }
}
