package dev.sealant.internal.json;

import dev.sealant.Layout;

/**
 * Where a union's tag stands.
 *
 * @param boxed whether the external or tuple layout always holds the body as one value, as
 *     Jackson's wrappers do: <code>{"Stop":{}}</code> and <code>["Move",{"x":1}]</code>
 */
public record Tagging(Layout layout, String key, String content, boolean boxed) {
  /** That of a sealed type with no annotation. */
  public static final Tagging DEFAULT = of(Layout.INTERNAL);

  /** That of alternatives which only their own forms tell apart. */
  public static final Tagging NONE = of(Layout.UNTAGGED);

  public static Tagging of(Layout layout) {
    return new Tagging(layout, "type", "value", false);
  }

  /** Whether the tag is the value of {@link #key} in an object. */
  public boolean keyed() {
    return layout == Layout.INTERNAL || layout == Layout.ADJACENT;
  }

  /** Whether the tag travels outside the JSON. */
  public boolean detached() {
    return layout == Layout.DETACHED;
  }
}
