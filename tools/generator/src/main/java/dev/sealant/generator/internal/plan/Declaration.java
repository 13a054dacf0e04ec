package dev.sealant.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type that is to be generated. The planner fills it in, and later passes place and name it. */
public abstract sealed class Declaration
    permits RecordDeclaration, EnumDeclaration, UnionDeclaration {
  /** Where its schema stands, such as {@code #/$defs/Card}. */
  public final String place;

  public final List<Check> checks = new ArrayList<>();

  /** The unions that it is a variant or a group of. */
  public final List<UnionDeclaration> supertypes = new ArrayList<>();

  public final List<Declaration> nested = new ArrayList<>();

  public Documentation documentation = Documentation.NONE;

  /** The name of the definition that it stands for; null for a schema that is written inline. */
  public @Nullable String definition;

  /** Whether {@link #definition} is a name that the user chose, and so must be kept as it is. */
  public boolean nameIsFixed;

  /**
   * Whether {@link #definition} is a name that the generator made up, and so gives way to others.
   */
  public boolean isMadeUp;

  /** The title of its inline schema, if that is short enough for a name. */
  public @Nullable String title;

  /** Other words to name it by, best first: its tag, its shape, or the key that it is used for. */
  public final List<String> nameHints = new ArrayList<>();

  /** Whether it is a variant of no union, so that its components are all of its JSON. */
  public boolean isStandAlone = true;

  /** The strings, longs or booleans that select it in a tagged union. */
  public List<Object> tags = List.of();

  /** The type that it is declared in; null if it has a file of its own. */
  public @Nullable Declaration owner;

  public String name = "";

  Declaration(String place) {
    this.place = place;
  }

  /** The types that its source mentions, other than its supertypes. */
  public abstract Stream<ValueType> uses();

  /** The type whose file it is in. */
  public Declaration topLevel() {
    return owner == null ? this : owner.topLevel();
  }

  /** This type and those declared in it, at any depth. */
  public Stream<Declaration> withNested() {
    return Stream.concat(Stream.of(this), nested.stream().flatMap(Declaration::withNested));
  }

  /** The name within its package, such as {@code Tool.Annotations}. */
  public String qualifiedName() {
    return owner == null ? name : owner.qualifiedName() + "." + name;
  }
}
