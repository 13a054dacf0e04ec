package dev.sealant.shape;

import dev.sealant.Checked;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A description of JSON: what a reader takes, and what a writer gives. Readers, guards and
 * exporters all work from it, so they cannot disagree.
 *
 * <pre>{@code
 * Shape shape = Sealant.validator(mapper, Payment.class).shape();
 * String schema = JsonSchema.of(shape).toJson();
 *
 * Shape titled = Shapes.object().field("title", Shapes.string().minLength(1));
 * posts.stream().filter(titled);
 * titled.check(Map.of("title", "")).issues();
 * }</pre>
 *
 * <p>A shape is also a guard over plain Java values: it takes maps and records as objects,
 * collections and arrays as arrays, and scalars as they are. For JSON text and a mapper's trees,
 * give it to {@code Sealant.validator}.
 *
 * <p>A shape is immutable and thread-safe. Only Sealant implements this type.
 */
public interface Shape extends Predicate<@Nullable Object> {
  /** Returns what messages and exports call it, such as {@code List<Payment>}. */
  String name();

  /** Returns whether a plain Java value has this shape. */
  @Override
  boolean test(@Nullable Object value);

  /** Returns the same value if it has this shape, or else every issue in it. */
  <T extends @Nullable Object> Checked<T> check(T value);

  /** Returns the same shape under a name, which is a definition of its own in exports. */
  Shape named(String name);

  /** As {@link #named(String)}, with a description for exports. */
  Shape named(String name, String description);
}
