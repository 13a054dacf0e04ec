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
 */
public record Variant(
    String name, List<Literal> tags, Form form, @Nullable Class<?> type, Predicate<Object> holds) {
  public Variant withForm(Form newForm) {
    return new Variant(name, tags, newForm, type, holds);
  }

  public Variant withTags(List<Literal> newTags) {
    return new Variant(name, newTags, form, type, holds);
  }
}
