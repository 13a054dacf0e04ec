package dev.sealant;

import dev.sealant.internal.shape.ConstraintSpec;
import dev.sealant.shape.Shape;
import java.lang.annotation.Annotation;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * The meaning of a constraint annotation of your own. Registered on the module's builder, it is
 * checked, exported and compared as a built-in one is.
 *
 * <pre>{@code
 * CustomConstraint<Iban> iban =
 *     CustomConstraint.of(Iban.class, String.class, (annotation, text) -> hasChecksum(text))
 *         .schema(Shapes.string().matching("[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}"))
 *         .message("expected an IBAN, found {found}.");
 * SealantModule.builder().constraint(iban).build();
 * }</pre>
 *
 * <p>The annotation need not be a Jakarta constraint. If it has {@code groups} or a {@code
 * message}, they count as a built-in one's do. A constraint is immutable, and only Sealant
 * implements this type. A mapper that has one is not serializable.
 *
 * @param <A> the annotation
 */
public interface CustomConstraint<A extends Annotation> {
  /**
   * Returns a constraint with a check, which never gets null. If it throws, the value is refused.
   *
   * @param type what the annotation may be put on, with its subtypes; a box stands for its
   *     primitive too
   * @throws IllegalArgumentException if the annotation is not kept at run time
   */
  static <A extends Annotation, T> CustomConstraint<A> of(
      Class<A> annotation, Class<T> type, BiPredicate<? super A, ? super T> check) {
    return ConstraintSpec.of(annotation, type, check);
  }

  /**
   * Returns this constraint with what a schema can say of it. That is exported, and checked before
   * your own check.
   *
   * @param shape {@code Shapes.string()} with lengths and patterns, {@code Shapes.number()} with
   *     bounds, or a list of anything with sizes, as suits the constraint's type
   * @throws IllegalArgumentException if it is another shape
   */
  CustomConstraint<A> schema(Shape shape);

  /** As {@link #schema(Shape)}, for a shape that depends on the annotation's attributes. */
  CustomConstraint<A> schemaFrom(Function<? super A, ? extends Shape> shape);

  /**
   * Returns this constraint with a {@code format} in schemas, which names it and checks nothing.
   */
  CustomConstraint<A> format(String name);

  /**
   * Returns this constraint with a message. It may name {@code {found}} and the annotation's
   * attributes, which are the arguments. The rule is {@code "constraint."} and the
   * annotation's simple name, so {@link MessageTemplates} can translate it.
   */
  CustomConstraint<A> message(String template);
}
