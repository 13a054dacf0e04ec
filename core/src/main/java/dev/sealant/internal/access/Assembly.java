package dev.sealant.internal.access;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a Java value is put together from the values that were read into slots. */
public sealed interface Assembly {
  /** For forms that are only written. */
  Assembly NONE = new Constant(null);

  /** An {@code Optional} of the value in slot 0. It is so common that readers know it by sight. */
  Assembly OPTIONAL = of(Optional::ofNullable);

  /**
   * In a slot whose key was absent: its setter is not called, or its parameter's default is taken.
   */
  Object UNSET = new Object();

  /** The value in one slot. */
  record Slot(int index) implements Assembly {}

  /** The same value each time. Null stands for zero where a primitive is needed. */
  record Constant(@Nullable Object value) implements Assembly {}

  /** The tag that has come with the document, from outside it. */
  record DetachedTag() implements Assembly {}

  /** A call to an accessible constructor or static method. What it throws is a rejection. */
  record Call(Executable target, List<Assembly> arguments) implements Assembly {}

  /** A function of other values. What it throws is a rejection. */
  record Apply(Function<Object[], Object> function, List<Assembly> arguments) implements Assembly {}

  /**
   * A bean: an object that is made and then given its other properties.
   *
   * @param build for a builder, the accessible method that gives the value
   */
  record Populate(Assembly instance, List<Setter> setters, @Nullable Method build)
      implements Assembly {}

  /** A function of the value in slot 0. */
  static Assembly of(Function<Object, Object> function) {
    return new Apply(values -> function.apply(values[0]), List.of(new Slot(0)));
  }
}
