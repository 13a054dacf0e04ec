package dev.sealant.internal.model;

import dev.sealant.internal.json.Literal;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One case of a union.
 *
 * @param tags all are read, and the first is written; none in an untagged union
 * @param form the whole wire form, tag included. It is a union where there is a second tag.
 * @param type the class of its values, if it has one to itself
 * @param holds whether a Java value is of this variant
 * @param prefix for a family of tags, what they start with; it then lists no tags
 */
public record Variant(
    String name,
    List<Literal> tags,
    Form form,
    @Nullable Class<?> type,
    Predicate<Object> holds,
    @Nullable String prefix) {
  /** A variant that is no family. */
  public Variant(
      String name,
      List<Literal> tags,
      Form form,
      @Nullable Class<?> type,
      Predicate<Object> holds) {
    this(name, tags, form, type, holds, null);
  }

  /** Its tags as a message lists them, where a family is {@code invoice.*}. */
  public List<Literal> shownTags() {
    return prefix == null ? tags : List.of(new Literal(prefix + "*"));
  }

  public Variant withForm(Form newForm) {
    return new Variant(name, tags, newForm, type, holds, prefix);
  }

  public Variant withTags(List<Literal> newTags) {
    return new Variant(name, newTags, form, type, holds, prefix);
  }
}
