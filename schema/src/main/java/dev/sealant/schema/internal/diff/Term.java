package dev.sealant.schema.internal.diff;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.ecma.EcmaPattern;
import dev.sealant.schema.internal.model.Alternatives;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A condition on a JSON value: a schema without its spelling. Values are maps, lists, strings,
 * booleans, decimals without trailing zeros, and {@link Kind#NULL}.
 */
sealed interface Term {
  Term TRUE = new All(List.of());
  Term FALSE = new Any(List.of());

  record All(List<Term> terms) implements Term {}

  /** With a union, each term can hold only where that union's branch at the same index does. */
  record Any(List<Term> terms, @Nullable Alternatives union) implements Term {
    Any(List<Term> terms) {
      this(terms, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Any that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
      return terms.hashCode();
    }
  }

  record Not(Term term) implements Term {}

  record If(Term condition, Term then, Term otherwise) implements Term {}

  record Kinds(Set<Kind> kinds) implements Term {}

  /** Another term, compared by identity. Every cycle passes through one. */
  final class Ref implements Term {
    private final @Nullable String name;
    private Term target;

    Ref(@Nullable String name, Term target) {
      this.name = name;
      this.target = target;
    }

    /** The definition's name, if it is one. */
    @Nullable String name() {
      return name;
    }

    Term target() {
      return target;
    }

    void resolve(Term resolved) {
      target = resolved;
    }
  }

  /** A term that isn't taken apart. A value of a kind that it doesn't apply to meets it. */
  sealed interface Atom extends Term {
    boolean appliesTo(Kind kind);
  }

  /** An atom about one kind of value. */
  sealed interface OfKind extends Atom {
    Kind kind();

    @Override
    default boolean appliesTo(Kind other) {
      return other == kind();
    }
  }

  sealed interface OfNumber extends OfKind {
    @Override
    default Kind kind() {
      return Kind.NUMBER;
    }
  }

  sealed interface OfString extends OfKind {
    @Override
    default Kind kind() {
      return Kind.STRING;
    }
  }

  sealed interface OfArray extends OfKind {
    @Override
    default Kind kind() {
      return Kind.ARRAY;
    }
  }

  sealed interface OfObject extends OfKind {
    @Override
    default Kind kind() {
      return Kind.OBJECT;
    }
  }

  /** One of these scalars. */
  record Among(Set<Object> values) implements Atom {
    @Override
    public boolean appliesTo(Kind kind) {
      return true;
    }
  }

  /**
   * A check that can't be looked into. All that is known is that it agrees with an equal one.
   *
   * @param owner what must be equal, besides the text, for two to be the same check
   */
  record Opaque(String text, Object owner) implements Atom {
    @Override
    public boolean appliesTo(Kind kind) {
      return kind != Kind.NULL;
    }
  }

  record Bound(BigDecimal limit, boolean lower, boolean inclusive) implements OfNumber {}

  record Multiple(BigDecimal step) implements OfNumber {}

  /** The least or greatest count of code points, elements or keys. */
  record Size(@Override Kind kind, long limit, boolean lower) implements OfKind {}

  record Matches(EcmaPattern pattern) implements OfString {}

  record Format(String name) implements OfString {}

  /** What the value under a key, or at an {@code Integer} position, meets if it is there. */
  record At(Object key, Term value) implements OfKind {
    @Override
    public Kind kind() {
      return key instanceof String ? Kind.OBJECT : Kind.ARRAY;
    }
  }

  /** What each element from a position on meets. */
  record Rest(int from, Term value) implements OfArray {}

  record Unique() implements OfArray {}

  record Has(String key) implements OfObject {}

  /** What the value under each of some keys meets. */
  record Members(Term keys, Term value) implements OfObject {}

  /** What each key meets. */
  record Names(Term keys) implements OfObject {}

  /**
   * Marks a value whose known parts are listed, and whose others are only tolerated: a record as
   * opposed to a map, a tuple, or the tag of an unknown variant. It always holds.
   *
   * @param defaults the values that stand for absent keys or positions
   */
  record Listed(@Override Kind kind, Map<Object, Object> defaults) implements OfKind {}
}
