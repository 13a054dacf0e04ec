package dev.sealant.internal.family;

import dev.sealant.internal.annotation.TypeInfo;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.layout.DeclaredUnion;
import dev.sealant.internal.layout.LayoutRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The variants that one tag tells apart, with groups flattened.
 *
 * @param whenMissing the variant for a missing tag
 * @param jacksons what {@code @JsonTypeInfo} adds, if it declares this level
 */
public record Level(
    Class<?> type,
    Tagging tagging,
    List<Member> members,
    @Nullable Class<?> whenMissing,
    @Nullable TypeInfo jacksons) {
  /**
   * One variant.
   *
   * @param tags the first is written; none if it is untagged, a family or the unknown variant
   * @param prefix what the tags of its family start with
   * @param inner the next level, if it has a tag of its own
   */
  public record Member(
      Class<?> type,
      List<Literal> tags,
      @Nullable String prefix,
      boolean unknown,
      @Nullable Level inner) {
    /** Whether a value of this class is of this variant. */
    public boolean covers(Class<?> other) {
      return (inner != null || type.isEnum()) ? type.isAssignableFrom(other) : type == other;
    }
  }

  /** Whether the tags of the next level stand in the same JSON value as this level's. */
  public boolean sharesValue() {
    return layout().sharesValue();
  }

  public LayoutRule layout() {
    return LayoutRule.of(tagging);
  }

  public List<String> prefixes() {
    return members.stream().map(Member::prefix).filter(Objects::nonNull).toList();
  }

  /**
   * What is wrong with this level.
   *
   * @param outer the level whose tag's key stands in the same object, if any does
   */
  public List<String> problems(@Nullable Level outer) {
    List<DeclaredUnion.Member<Class<?>>> all = new ArrayList<>();
    for (Member member : members) {
      all.add(
          new DeclaredUnion.Member<>(
              named(member.type()), member.tags(), member.prefix(), member.unknown()));
    }
    DeclaredUnion<Class<?>> union =
        new DeclaredUnion<>(
            named(type), tagging, all, whenMissing == null ? null : named(whenMissing));
    List<String> problems = new ArrayList<>();
    for (DeclaredUnion.Problem<Class<?>> problem : union.problems()) {
      problems.add(problem.alone());
    }
    if (outer != null) {
      union
          .problemWithin(outer.type().getSimpleName(), outer.tagging().key())
          .ifPresent(problem -> problems.add(problem.alone()));
    }
    return problems;
  }

  private static DeclaredUnion.Type<Class<?>> named(Class<?> type) {
    return new DeclaredUnion.Type<>(type, type.getSimpleName(), type.getName());
  }

  public List<Literal> tags() {
    List<Literal> tags = new ArrayList<>();
    for (Member member : members) {
      tags.addAll(member.tags());
    }
    return tags;
  }
}
