package dev.sealant.shape;

import dev.sealant.KeySet;
import dev.sealant.Panic;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.keyset.OptionKeySet;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.internal.shape.ListPattern;
import dev.sealant.internal.shape.NumberPattern;
import dev.sealant.internal.shape.ObjectPattern;
import dev.sealant.internal.shape.Patterns;
import dev.sealant.internal.shape.ShapeDefinitions;
import dev.sealant.internal.shape.TextPattern;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Builds shapes at run time, for guards, validators, exports and the fields of a {@link Union}.
 *
 * <pre>{@code
 * Shape post =
 *     Shapes.object()
 *         .field("title", Shapes.string().minLength(1))
 *         .field("status", Shapes.literal("draft", "published"))
 *         .optionalField("likes", Shapes.integer().min(0));
 *
 * post.test(Map.of("title", "Hello", "status", "draft"));   // true
 * }</pre>
 *
 * <p>A validator reads an object as a {@code Map}, an array as a {@code List}, an integer as a
 * {@code Long}, and any other number shape as a {@code BigDecimal}. Bounds that contradict each
 * other are a {@link Panic}. Only Sealant implements the nested types.
 */
public final class Shapes {
  private Shapes() {}

  /** Returns the shape of any JSON value, null included. */
  public static Shape any() {
    return Patterns.any();
  }

  /** Returns the shape of {@code true} and {@code false}. */
  public static Shape bool() {
    return Patterns.bool();
  }

  /** Returns the shape of any string. */
  public static Text string() {
    return TextPattern.ANY;
  }

  /** Returns the shape of any integer that a {@code long} holds. {@code 12.0} is one. */
  public static Numeric integer() {
    return NumberPattern.INTEGER;
  }

  /** Returns the shape of any number. */
  public static Numeric number() {
    return NumberPattern.DECIMAL;
  }

  /** Returns the shape of exactly these strings. */
  public static Shape literal(String first, String... others) {
    return Patterns.literals(Stream.concat(Stream.of(first), Arrays.stream(others)));
  }

  /** Returns the shape of exactly these integers. */
  public static Shape literal(long first, long... others) {
    return Patterns.literals(Stream.concat(Stream.of(first), Arrays.stream(others).boxed()));
  }

  /** Returns the shape of exactly this boolean. */
  public static Shape literal(boolean value) {
    return Patterns.literals(Stream.of(value));
  }

  /**
   * Returns the shape of a key set's keys, which are read as themselves. {@link KeySet#shape} reads
   * the values that they stand for.
   */
  public static Shape oneOf(KeySet<?> keys) {
    return ((OptionKeySet<?>) keys).asKeys().shape();
  }

  /** Returns the shape of {@code null}, and of all that another shape takes. */
  public static Shape nullable(Shape shape) {
    return Patterns.nullable(FormShape.of(shape));
  }

  /** Returns the shape of an array whose elements all have one shape. */
  public static Items listOf(Shape element) {
    return ListPattern.of(FormShape.of(element));
  }

  /** Returns the shape of an array with exactly these positions. */
  public static Shape tuple(Shape... positions) {
    return Patterns.tuple(Arrays.stream(positions).map(FormShape::of).toList());
  }

  /** Returns the shape of an object with any keys, whose values all have one shape. */
  public static Shape mapOf(Shape value) {
    return Patterns.map(FormShape.of(value));
  }

  /** Returns the shape of any object, to which fields can be added. */
  public static Fields object() {
    return ObjectPattern.ANY;
  }

  /**
   * Returns the shape of all that any of these takes. They are read as an untagged union: of those
   * that fit, the one that knows the most of an object's keys, and then the first.
   */
  public static Shape anyOf(Shape first, Shape... others) {
    return Patterns.anyOf(
        Stream.concat(Stream.of(first), Arrays.stream(others)).map(FormShape::of).toList());
  }

  /**
   * Returns a named shape that contains itself, such as {@code recursive("Comment", self ->
   * object().field("replies", listOf(self)))}. The function may be called more than once.
   */
  public static Shape recursive(String name, UnaryOperator<Shape> fromItself) {
    return ShapeDefinitions.recursive(name, Doc.NONE, self -> FormShape.of(fromItself.apply(self)));
  }

  /** The shape of a string, as in {@code string().minLength(1)}. Lengths count code points. */
  public interface Text extends Shape {
    /** Returns this shape with a least length. */
    Text minLength(int length);

    /** Returns this shape with a greatest length. */
    Text maxLength(int length);

    /** Returns this shape with a regular expression that the whole string must match. */
    Text matching(String regex);
  }

  /** The shape of a number, as in {@code number().above(0).max(99.5)}. */
  public interface Numeric extends Shape {
    /** Returns this shape with a least value. */
    Numeric min(Number limit);

    /** Returns this shape with a greatest value. */
    Numeric max(Number limit);

    /** Returns this shape with a value that a number must be greater than. */
    Numeric above(Number limit);

    /** Returns this shape with a value that a number must be less than. */
    Numeric below(Number limit);
  }

  /** The shape of an array, as in {@code listOf(string()).minSize(1)}. */
  public interface Items extends Shape {
    /** Returns this shape with a least number of elements. */
    Items minSize(int size);

    /** Returns this shape with a greatest number of elements. */
    Items maxSize(int size);
  }

  /**
   * The shape of an object, as in {@code object().field("id", integer()).closed()}. Unless it is
   * closed it allows other keys, and a validator keeps them.
   */
  public interface Fields extends Shape {
    /** Returns this shape with a key that must be there. */
    Fields field(String name, Shape value);

    /**
     * Returns this shape with a key that may be absent. Null is allowed only if its shape says so.
     */
    Fields optionalField(String name, Shape value);

    /** Returns this shape with every other key an issue. */
    Fields closed();
  }
}
