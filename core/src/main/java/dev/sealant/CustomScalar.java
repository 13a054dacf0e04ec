package dev.sealant;

import dev.sealant.internal.shape.ScalarSpec;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Shapes;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/**
 * A type of your own that is one string or number in JSON. Registered on the module's builder, it
 * is read, written, exported and compared as a built-in one is.
 *
 * <pre>{@code
 * CustomScalar<Money> money =
 *     CustomScalar.string(Money.class, Money::parse, Money::toString)
 *         .schema(Shapes.string().matching("[0-9]+\\.[0-9]{2} [A-Z]{3}"))
 *         .message("expected an amount like 12.50 EUR, found {found}.");
 * SealantModule.builder().scalar(money).build();
 * }</pre>
 *
 * <p>The function that makes a value refuses one by throwing. A scalar is immutable, and only
 * Sealant implements this type. A mapper that has one is not serializable.
 *
 * @param <T> the Java type
 */
public interface CustomScalar<T> {
  /** Returns a scalar that is a JSON string. It can be a map's key too. */
  static <T> CustomScalar<T> string(
      Class<T> type, Function<String, ? extends T> parse, Function<? super T, String> print) {
    return ScalarSpec.of(type, Shapes.string(), text -> parse.apply((String) text), print);
  }

  /** Returns a scalar that is a JSON integer in the range of a {@code long}. */
  static <T> CustomScalar<T> integer(
      Class<T> type, LongFunction<? extends T> from, ToLongFunction<? super T> to) {
    return ScalarSpec.of(
        type, Shapes.integer(), number -> from.apply((Long) number), to::applyAsLong);
  }

  /** Returns a scalar that is any JSON number. */
  static <T> CustomScalar<T> number(
      Class<T> type, Function<BigDecimal, ? extends T> from, Function<? super T, BigDecimal> to) {
    return ScalarSpec.of(type, Shapes.number(), number -> from.apply((BigDecimal) number), to);
  }

  /**
   * Returns this scalar with lengths, patterns or bounds. They are exported, and checked before the
   * value is made.
   *
   * @param shape {@code Shapes.string()}, {@code integer()} or {@code number()}, as the scalar is
   * @throws IllegalArgumentException if it is another shape
   */
  CustomScalar<T> schema(Shape shape);

  /** Returns this scalar with a {@code format} in its schema, which names it and checks nothing. */
  CustomScalar<T> format(String name);

  /** Returns this scalar with a description in exports. */
  CustomScalar<T> description(String text);

  /**
   * Returns this scalar with one message for any bad value. It may name {@code {found}}. The
   * issue's rule is {@code "scalar."} and the type's simple name, so {@link MessageTemplates} can
   * translate it.
   */
  CustomScalar<T> message(String template);
}
