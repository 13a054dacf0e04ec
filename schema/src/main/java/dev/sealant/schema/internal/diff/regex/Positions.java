package dev.sealant.schema.internal.diff.regex;

import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Matches a pattern with look-aheads against one text, by the sets of positions that each part can
 * reach. It is slower than an automaton, but it never backtracks either.
 */
final class Positions {
  private final int[] text;
  private final IntConsumer work;

  private Positions(String text, IntConsumer work) {
    this.text = text.codePoints().toArray();
    this.work = work;
  }

  static boolean holdsAMatch(Syntax pattern, String text, IntConsumer work) {
    Positions positions = new Positions(text, work);
    BitSet anywhere = new BitSet();
    anywhere.set(0, positions.text.length + 1);
    return !positions.after(pattern, anywhere).isEmpty();
  }

  private BitSet after(Syntax syntax, BitSet from) {
    work.accept(1 + from.cardinality() + from.length() / Long.SIZE);
    BitSet to = new BitSet();
    if (syntax instanceof Syntax.Chars chars) {
      from.stream()
          .filter(at -> at < text.length && chars.points().contains(text[at]))
          .forEach(at -> to.set(at + 1));
    } else if (syntax instanceof Syntax.Anchor anchor) {
      int at = anchor == Syntax.Anchor.START ? 0 : text.length;
      to.set(at, from.get(at));
    } else if (syntax instanceof Syntax.LookAhead look) {
      from.stream().filter(at -> starts(look.body(), at) == look.positive()).forEach(to::set);
    } else if (syntax instanceof Syntax.Choice choice) {
      choice.options().forEach(option -> to.or(after(option, from)));
    } else if (syntax instanceof Syntax.Repeat repeat) {
      return repeat(repeat, from);
    } else {
      BitSet current = from;
      for (Syntax part : ((Syntax.Sequence) syntax).parts()) {
        current = after(part, current);
      }
      to.or(current);
    }
    return to;
  }

  private boolean starts(Syntax syntax, int at) {
    BitSet from = new BitSet();
    from.set(at);
    return !after(syntax, from).isEmpty();
  }

  private BitSet repeat(Syntax.Repeat repeat, BitSet from) {
    BitSet current = from;
    for (int count = 0; count < repeat.min(); count++) {
      current = after(repeat.body(), current);
    }
    BitSet to = (BitSet) current.clone();
    for (int count = repeat.min(); count != repeat.max() && !current.isEmpty(); count++) {
      current = after(repeat.body(), current);
      current.andNot(to);
      to.or(current);
    }
    return to;
  }
}
