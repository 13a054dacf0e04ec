package dev.sealant.internal.layout;

/** Where a layout puts the tag, and so where a reader or a generated guard looks for it. */
public enum TagPlace {
  /** The value of a key: <code>{"type": "Move", ...}</code>. */
  UNDER_KEY,
  /** An object's only key, or a string by itself: <code>{"Move": ...}</code>. */
  AS_KEY,
  /** An array's first element: {@code ["Move", ...]}. */
  FIRST_ELEMENT,
  /** Not in the JSON, but beside it, as in a header. */
  OUTSIDE,
  /** There is no tag, so two variants may accept one value. */
  NOWHERE
}
