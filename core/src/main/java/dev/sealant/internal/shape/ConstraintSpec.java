package dev.sealant.internal.shape;

import dev.sealant.CustomConstraint;
import dev.sealant.internal.extension.ConstraintDefinition;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.rule.CustomRule;
import dev.sealant.internal.rule.NoteRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.scalar.Scalars;
import dev.sealant.shape.Shape;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link CustomConstraint}. */
public record ConstraintSpec<A extends Annotation>(
    @Override Class<A> annotation,
    Class<?> type,
    BiPredicate<A, Object> check,
    Function<A, List<Rule>> described,
    @Nullable String format,
    @Nullable String message)
    implements CustomConstraint<A>, ConstraintDefinition {

  @SuppressWarnings("unchecked") // The rule is only made for a type that is a T, or its primitive.
  public static <A extends Annotation, T> CustomConstraint<A> of(
      Class<A> annotation, Class<T> type, BiPredicate<? super A, ? super T> check) {
    Retention retention = annotation.getAnnotation(Retention.class);
    if (retention == null || retention.value() != RetentionPolicy.RUNTIME) {
      throw new IllegalArgumentException(
          "@" + annotation.getSimpleName() + " needs @Retention(RUNTIME), or nothing can see it.");
    }
    Objects.requireNonNull(check, "check");
    return new ConstraintSpec<>(
        annotation,
        boxed(type),
        (use, value) -> check.test(use, (T) value),
        use -> List.of(),
        null,
        null);
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  @Override
  public CustomConstraint<A> schema(Shape shape) {
    List<Rule> rules = rulesOf(shape);
    return new ConstraintSpec<>(annotation, type, check, use -> rules, format, message);
  }

  @Override
  public CustomConstraint<A> schemaFrom(Function<? super A, ? extends Shape> shape) {
    Objects.requireNonNull(shape, "shape");
    return new ConstraintSpec<>(
        annotation, type, check, use -> rulesOf(shape.apply(use)), format, message);
  }

  private List<Rule> rulesOf(Shape shape) {
    Form form = Forms.resolve(FormShape.of(shape).input());
    Form bare = Forms.bare(form);
    boolean suits =
        bare instanceof NumberForm number
            ? Number.class.isAssignableFrom(type)
                && (!number.integral()
                    || (Scalars.of(type) instanceof NumberForm own && own.integral()))
            : bare instanceof ListForm list
                ? Collection.class.isAssignableFrom(type) && list.element() instanceof AnyForm
                : bare instanceof TextForm && CharSequence.class.isAssignableFrom(type);
    if (!suits) {
      throw new IllegalArgumentException(
          "The shape "
              + shape.name()
              + " cannot describe a constraint on "
              + type.getSimpleName()
              + ".");
    }
    return form instanceof RuledForm ruled ? ruled.rules() : List.of();
  }

  @Override
  public CustomConstraint<A> format(String name) {
    return new ConstraintSpec<>(
        annotation, type, check, described, Objects.requireNonNull(name, "name"), message);
  }

  @Override
  public CustomConstraint<A> message(String template) {
    return new ConstraintSpec<>(
        annotation, type, check, described, format, Objects.requireNonNull(template, "template"));
  }

  @Override
  public boolean hasMessage() {
    return message != null;
  }

  @Override
  public @Nullable List<Rule> rules(
      Annotation use, Map<String, Object> arguments, Class<?> declared) {
    Class<?> actual = boxed(declared);
    if (!type.isAssignableFrom(actual)) {
      return null;
    }
    A typed = annotation.cast(use);
    List<Rule> rules = new ArrayList<>(described.apply(typed));
    if (format != null) {
      rules.add(NoteRule.format(format));
    }
    String name = annotation.getSimpleName();
    Phrase phrase = Phrase.of("constraint." + name).part("annotation", "@" + name);
    phrase = message == null ? phrase.variant("custom") : phrase.fallback(message);
    for (Map.Entry<String, Object> argument : arguments.entrySet()) {
      phrase = phrase.argument(argument.getKey(), argument.getValue());
    }
    return List.of(
        new CustomRule(
            "@" + name + (arguments.isEmpty() ? "" : " " + arguments),
            List.copyOf(rules),
            value -> check.test(typed, as(actual, value)),
            phrase));
  }

  /** A reader gives a rule the exact number in the input, before it is narrowed to its type. */
  private static Object as(Class<?> type, Object value) {
    if (!(value instanceof BigDecimal number) || !(Scalars.of(type) instanceof NumberForm form)) {
      return value;
    }
    return switch (form.width()) {
      case BYTE -> number.byteValue();
      case SHORT -> number.shortValue();
      case INT -> number.intValue();
      case LONG -> number.longValue();
      case FLOAT -> number.floatValue();
      case DOUBLE -> number.doubleValue();
      case BIG_INTEGER -> number.toBigInteger();
      case BIG_DECIMAL -> number;
    };
  }
}
