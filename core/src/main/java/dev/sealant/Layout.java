package dev.sealant;

/**
 * Where a union's tag stands. Each is shown for {@code Move(int x, int y)} and {@code Stop()}.
 * Later releases may add to them.
 *
 * <pre>{@code
 * @Tagged(layout = Layout.EXTERNAL)
 * sealed interface Step { ... }
 * }</pre>
 */
public enum Layout {
  /** {@code {"type":"Move","x":1,"y":2}} and {@code {"type":"Stop"}}. */
  INTERNAL,
  /** {@code {"type":"Move","value":{"x":1,"y":2}}} and {@code {"type":"Stop"}}. */
  ADJACENT,
  /** {@code {"Move":{"x":1,"y":2}}} and {@code "Stop"}. */
  EXTERNAL,
  /** {@code ["Move",1,2]} and {@code ["Stop"]}. */
  TUPLE,
  /** {@code {"x":1,"y":2}} and <code>{}</code>: the variant is the one that fits. */
  UNTAGGED,
  /**
   * {@code {"x":1,"y":2}} and <code>{}</code>: the tag travels outside the JSON, as in an HTTP or a
   * Kafka header. Read it with {@link JsonValidator#forTag}.
   */
  DETACHED
}
