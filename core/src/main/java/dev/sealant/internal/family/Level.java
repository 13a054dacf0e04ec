package dev.sealant.internal.family;

import dev.sealant.Layout;
import dev.sealant.internal.annotation.TypeInfo;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Tagging;
import java.util.ArrayList;
import java.util.List;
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
   * @param tags the first is written; none if it is untagged or the unknown variant
   * @param inner the next level, if it has a tag of its own
   */
  public record Member(Class<?> type, List<Literal> tags, boolean unknown, @Nullable Level inner) {
    /** Whether a value of this class is of this variant. */
    public boolean covers(Class<?> other) {
      return (inner != null || type.isEnum()) ? type.isAssignableFrom(other) : type == other;
    }
  }

  /** Whether the tags of the next level stand in the same JSON value as this level's. */
  public boolean sharesValue() {
    return tagging.layout() == Layout.INTERNAL || tagging.layout() == Layout.UNTAGGED;
  }

  public List<Literal> tags() {
    List<Literal> tags = new ArrayList<>();
    for (Member member : members) {
      tags.addAll(member.tags());
    }
    return tags;
  }
}
