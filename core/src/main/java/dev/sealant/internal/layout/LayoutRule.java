package dev.sealant.internal.layout;

import dev.sealant.Panic;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ObjectForm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rule of one layout: how it makes a wire form of a tag and a body. Code that needs to know
 * something of a layout asks its rule, and names no constant of {@link dev.sealant.Layout}.
 */
public sealed interface LayoutRule
    permits InternalLayout,
        AdjacentLayout,
        ExternalLayout,
        TupleLayout,
        UntaggedLayout,
        DetachedLayout {
  static LayoutRule of(Tagging tagging) {
    return switch (tagging.layout()) {
      case INTERNAL -> new InternalLayout(tagging.key());
      case ADJACENT -> new AdjacentLayout(tagging.key(), tagging.content());
      case EXTERNAL -> new ExternalLayout(tagging.boxed());
      case TUPLE -> new TupleLayout(tagging.boxed());
      case UNTAGGED -> new UntaggedLayout();
      case DETACHED -> new DetachedLayout();
    };
  }

  /**
   * The whole wire form of a variant.
   *
   * @param unit whether the variant has no components; its body is then an empty object or tuple
   * @throws Panic if this layout cannot hold such a tag or body
   */
  Form wire(TagSpec tag, Form body, boolean unit);

  /**
   * As {@link #wire}, for a variant that keeps the tag that it was sent.
   *
   * @param body has no field for the tag, and an assembly that finds it in this slot
   */
  default Form wireKeepingTag(TagSpec tag, ObjectForm body, int tagSlot) {
    throw new Panic("its layout cannot give a component the tag.");
  }

  /** Any value that has this tag, whatever its body. It is read as the tag. */
  Form outline(TagSpec tag);

  TagPlace place();

  /** Whether variants have tags. */
  default boolean tagged() {
    return place() != TagPlace.NOWHERE;
  }

  /** Whether the JSON of a value tells its variant, so that no two variants accept one value. */
  default boolean tagIsInJson() {
    return tagged() && place() != TagPlace.OUTSIDE;
  }

  /** Whether there is a tag, and {@link #wireKeepingTag} can give it to a component. */
  default boolean keepsTags() {
    return keyed() || place() == TagPlace.OUTSIDE;
  }

  /** Why a tag cannot be a number or a boolean; null if it can. */
  default @Nullable String whyOnlyStrings() {
    return null;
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
    return place() != TagPlace.FIRST_ELEMENT && place() != TagPlace.OUTSIDE;
  }
}
