package dev.sealant.shape;

/**
 * A description of JSON: what a reader takes, and what a writer gives. Readers, guards and
 * exporters all work from it, so they cannot disagree.
 *
 * <pre>{@code
 * Shape shape = Sealant.validator(mapper, Payment.class).shape();
 * String schema = JsonSchema.of(shape).toJson();
 * }</pre>
 *
 * <p>A shape is immutable and thread-safe. Only Sealant implements this type.
 */
public interface Shape {
  /** Returns what messages and exports call it, such as {@code List<Payment>}. */
  String name();
}
