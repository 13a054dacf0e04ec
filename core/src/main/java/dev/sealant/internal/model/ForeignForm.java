package dev.sealant.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A value that the mapper binds, such as a type with its own (de)serializer. All that is known of
 * its JSON is that it is not {@code null}.
 *
 * @param takesNull whether the mapper is asked what {@code null} stands for
 */
public record ForeignForm(Class<?> type, Binding binding, boolean takesNull) implements Form {

  public ForeignForm(Class<?> type, Binding binding) {
    this(type, binding, false);
  }

  /** The adapter's handle on the mapper's (de)serializer. Only the adapter looks inside. */
  public interface Binding {
    /** The same way, for input that the engine has refused: whatever fails is the input's fault. */
    default Binding forCoercion() {
      return this;
    }

    /** The type with its arguments, such as {@code a.Page<a.Order>}, if the adapter knows it. */
    default @Nullable String typeName() {
      return null;
    }

    /** Whether this is a property's binding with a way of its own to write null. */
    default boolean writesNull() {
      return false;
    }
  }

  /** Given to a property's binding in place of its value, which the mapper then gets by itself. */
  public record PropertyOf(Object owner) {}

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.foreign(this);
  }
}
