package dev.sealant.internal.model;

import dev.sealant.internal.json.Literal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of several variants. It accepts exactly what one of {@link #all} accepts; the tagging only
 * says how to find that one quickly. Tagged variants exclude each other, untagged ones may not. A
 * variant that is read as a target by itself is a union of one.
 *
 * @param whenMissing the variant, among the others, whose form lets the tag be absent
 * @param unknown the variant for tags that no other has
 * @param elsewhere tags of the whole union that are not allowed in this part of it
 */
public record UnionForm(
    String label,
    Tagging tagging,
    List<Variant> variants,
    @Nullable Variant whenMissing,
    @Nullable Variant unknown,
    List<Literal> elsewhere,
    boolean ignoreCase)
    implements Form {

  public static UnionForm of(String label, Tagging tagging, List<Variant> variants) {
    return new UnionForm(label, tagging, variants, null, null, List.of(), false);
  }

  /** The variants, then the unknown one. */
  public List<Variant> all() {
    return unknown == null
        ? variants
        : Stream.concat(variants.stream(), Stream.of(unknown)).toList();
  }

  /** The same union, with each of its variants changed. */
  public UnionForm map(UnaryOperator<Variant> change) {
    List<Variant> changed = variants.stream().map(change).toList();
    return new UnionForm(
        label,
        tagging,
        changed,
        whenMissing == null ? null : changed.get(variants.indexOf(whenMissing)),
        unknown == null ? null : change.apply(unknown),
        elsewhere,
        ignoreCase);
  }

  public UnionForm withTagging(Tagging newTagging) {
    return new UnionForm(label, newTagging, variants, whenMissing, unknown, elsewhere, ignoreCase);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.union(this);
  }
}
