package dev.sealant.internal.shape;

import dev.sealant.CustomScalar;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.extension.ScalarDefinition;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.rule.NoteRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link CustomScalar}.
 *
 * @param wire a string or number form, perhaps under rules
 */
public record ScalarSpec<T>(
    @Override Class<T> type,
    Form wire,
    Function<Object, ? extends T> from,
    Function<? super T, ?> to,
    @Nullable String format,
    @Override Doc doc,
    @Nullable String message)
    implements CustomScalar<T>, ScalarDefinition {

  public static <T> CustomScalar<T> of(
      Class<T> type, Shape shape, Function<Object, ? extends T> from, Function<? super T, ?> to) {
    if (type.isPrimitive() || type == String.class || type == Object.class) {
      throw new IllegalArgumentException(
          type.getSimpleName() + " cannot be a scalar of one's own.");
    }
    return new ScalarSpec<>(type, FormShape.of(shape).input(), from, to, null, Doc.NONE, null);
  }

  @Override
  public CustomScalar<T> schema(Shape shape) {
    Form form = Forms.resolve(FormShape.of(shape).input());
    if (!Forms.bare(form).equals(Forms.bare(wire))) {
      throw new IllegalArgumentException(
          "The shape "
              + shape.name()
              + " is not of the kind that "
              + type.getSimpleName()
              + " is in JSON.");
    }
    return new ScalarSpec<>(type, form, from, to, format, doc, message);
  }

  @Override
  public CustomScalar<T> format(String name) {
    return new ScalarSpec<>(
        type, wire, from, to, Objects.requireNonNull(name, "name"), doc, message);
  }

  @Override
  public CustomScalar<T> description(String text) {
    Doc described = new Doc(Objects.requireNonNull(text, "text"), false);
    return new ScalarSpec<>(type, wire, from, to, format, described, message);
  }

  @Override
  public CustomScalar<T> message(String template) {
    return new ScalarSpec<>(
        type, wire, from, to, format, doc, Objects.requireNonNull(template, "template"));
  }

  @Override
  public Form form() {
    List<Rule> rules = new ArrayList<>(wire instanceof RuledForm ruled ? ruled.rules() : List.of());
    if (format != null) {
      rules.add(NoteRule.format(format));
    }
    Form form =
        new WrappedForm(
            rules.isEmpty() ? wire : new RuledForm(Forms.bare(wire), List.copyOf(rules)),
            Assembly.of(json -> Objects.requireNonNull(from.apply(json))),
            this::print);
    return message == null
        ? form
        : new Reporting(
                false, null, null, Phrase.of("scalar." + type.getSimpleName()).fallback(message))
            .around(form);
  }

  private Object print(Object value) {
    try {
      return Objects.requireNonNull(to.apply(type.cast(value)), "It gave null.");
    } catch (RuntimeException e) {
      throw new Getter.Failed("of the scalar " + type.getSimpleName(), e);
    }
  }
}
