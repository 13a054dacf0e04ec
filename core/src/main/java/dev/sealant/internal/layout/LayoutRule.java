package dev.sealant.internal.layout;

import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Tagging;

/** The rule of one layout. */
public sealed interface LayoutRule
    permits InternalLayout, AdjacentLayout, ExternalLayout, TupleLayout, UntaggedLayout {
  static LayoutRule of(Tagging tagging) {
    return switch (tagging.layout()) {
      case INTERNAL -> new InternalLayout(tagging.key());
      case ADJACENT -> new AdjacentLayout(tagging.key(), tagging.content());
      case EXTERNAL -> new ExternalLayout(tagging.boxed());
      case TUPLE -> new TupleLayout(tagging.boxed());
      case UNTAGGED -> new UntaggedLayout();
    };
  }

  /**
   * The whole wire form of a variant.
   *
   * @param unit whether the variant has no components; its body is then an empty object or tuple
   * @throws Panic if this layout cannot hold such a tag or body
   */
  Form wire(TagSpec tag, Form body, boolean unit);

  /** Any value that has this tag, whatever its body. It is read as the tag. */
  Form outline(TagSpec tag);
}
