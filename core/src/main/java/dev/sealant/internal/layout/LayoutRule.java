package dev.sealant.internal.layout;

import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Tagging;
import java.util.List;

/**
 * The rule of one layout: how it makes a wire form of a tag and a body. Code that needs to know
 * something of a layout asks its rule, and names no constant of {@link dev.sealant.Layout}.
 */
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

  TagPlace place();

  /** Whether variants have tags. */
  default boolean tagged() {
    return place() != TagPlace.NOWHERE;
  }

  /** Whether the tag is the value of a key, which can then be absent. */
  default boolean keyed() {
    return place() == TagPlace.UNDER_KEY;
  }

  /** The keys that the layout puts in a variant's object, the tag's first. */
  default List<String> keys() {
    return List.of();
  }

  /** Whether the body is the variant's own JSON value, and not one nested in it. */
  default boolean sharesValue() {
    return false;
  }

  /** Whether a variant's components are the positions of an array. */
  default boolean positional() {
    return false;
  }

  /** Whether the key of an outer union's tag can stand beside what this layout writes. */
  default boolean takesOuterKey() {
    return keyed() || sharesValue();
  }

  /** Whether a union can share its parent's object, which takes variants that are objects. */
  default boolean flattens() {
    return place() != TagPlace.FIRST_ELEMENT;
  }
}
