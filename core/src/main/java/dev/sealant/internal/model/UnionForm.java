package dev.sealant.internal.model;

import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import java.util.ArrayList;
import java.util.Comparator;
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

  /** The variants as a tag is tried on them: listed tags, longer prefixes, the unknown one. */
  public List<Variant> inOrderOfChoice() {
    List<Variant> all = new ArrayList<>(variants);
    all.sort(
        Comparator.comparingInt(
            each -> each.prefix() == null ? Integer.MIN_VALUE : -each.prefix().length()));
    if (unknown != null) {
      all.add(unknown);
    }
    return all;
  }

  /** The variant that a string tag stands for; null if there is none. */
  public @Nullable Variant variantFor(String tag) {
    for (Variant variant : inOrderOfChoice()) {
      String prefix = variant.prefix();
      if (prefix != null
          ? Literal.startsWith(tag, prefix, ignoreCase)
          : variant.tags().stream()
              .anyMatch(
                  each ->
                      each.text().length() == tag.length()
                          && Literal.startsWith(tag, each.text(), ignoreCase))) {
        return variant;
      }
    }
    return elsewhere.contains(new Literal(tag)) ? null : unknown;
  }

  /**
   * Whether a value can be read only with a tag from outside the JSON. A lone variant needs none.
   */
  public boolean needsDetachedTag() {
    return tagging.detached() && (all().size() != 1 || all().get(0).tags().isEmpty());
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
