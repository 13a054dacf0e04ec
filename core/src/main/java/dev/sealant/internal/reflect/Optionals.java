package dev.sealant.internal.reflect;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.WrappedForm;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The four optional types of the JDK. */
public final class Optionals {
  private Optionals() {}

  public static boolean isOptional(Class<?> type) {
    return type == Optional.class
        || type == OptionalInt.class
        || type == OptionalLong.class
        || type == OptionalDouble.class;
  }

  public static Object empty(Class<?> type) {
    if (type == Optional.class) {
      return Optional.empty();
    }
    return type == OptionalInt.class
        ? OptionalInt.empty()
        : type == OptionalLong.class ? OptionalLong.empty() : OptionalDouble.empty();
  }

  /** What an optional holds. The annotations on the optional are about that. */
  public static TypeUse content(TypeUse optional) {
    Class<?> raw = optional.raw();
    TypeUse content =
        raw == Optional.class
            ? optional.argument(0)
            : TypeUse.of(
                raw == OptionalInt.class
                    ? int.class
                    : raw == OptionalLong.class ? long.class : double.class);
    return Types.marked(content, optional.annotations());
  }

  /** The content of an {@code Optional}; any other type as it is. */
  public static TypeUse unwrapped(TypeUse type) {
    return type.raw() == Optional.class ? content(type) : type;
  }

  public static Form wrap(Class<?> type, Form content) {
    if (type == Optional.class) {
      return new WrappedForm(content, Assembly.OPTIONAL, Optionals::get);
    }
    return new WrappedForm(content, Assembly.of(Optionals::ofNumber), Optionals::get);
  }

  private static Object ofNumber(Object value) {
    return value instanceof Integer small
        ? OptionalInt.of(small)
        : value instanceof Long big ? OptionalLong.of(big) : OptionalDouble.of((Double) value);
  }

  /** The content of an optional, or null if it is empty. */
  public static @Nullable Object get(Object optional) {
    if (optional instanceof OptionalInt value) {
      return value.isPresent() ? value.getAsInt() : null;
    } else if (optional instanceof OptionalLong value) {
      return value.isPresent() ? value.getAsLong() : null;
    } else if (optional instanceof OptionalDouble value) {
      return value.isPresent() ? value.getAsDouble() : null;
    }
    return ((Optional<?>) optional).orElse(null);
  }
}
