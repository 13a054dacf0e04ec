package dev.sealant.internal.shape;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.shape.Shape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The patterns that have no settings of their own. */
public final class Patterns {
  private Patterns() {}

  private static FormShape same(String name, Form form) {
    return new FormShape(name, form, () -> form);
  }

  /** A shape whose form is made in one way from the input or output forms of its parts. */
  private static FormShape of(String name, Function<Function<FormShape, Form>, Form> form) {
    return new FormShape(name, form.apply(FormShape::input), () -> form.apply(FormShape::output));
  }

  public static Shape any() {
    return same("any", AnyForm.of(Kind.all(), AnyForm.Carrier.PLAIN));
  }

  public static Shape bool() {
    return same("boolean", new BooleanForm());
  }

  public static Shape literals(Stream<? extends Serializable> values) {
    List<Option> options =
        values.distinct().map(value -> Option.of(new Literal(value), value)).toList();
    String name =
        options.stream()
            .map(option -> MatchMessages.literal(option.value()))
            .collect(Collectors.joining(" | "));
    return same(name, ChoiceForm.of("value", options));
  }

  public static Shape nullable(FormShape shape) {
    return of(shape.name() + " | null", form -> orNull(form.apply(shape)));
  }

  /** A form that takes null as well. */
  public static Form orNull(Form form) {
    return form instanceof NullableForm ? form : new NullableForm(form, null);
  }

  public static Shape map(FormShape value) {
    return of(
        "Map<String," + value.name() + ">", form -> MapForm.of(TextForm.PLAIN, form.apply(value)));
  }

  public static Shape tuple(List<FormShape> positions) {
    String name =
        positions.stream().map(FormShape::name).collect(Collectors.joining(", ", "[", "]"));
    return of(
        name,
        form -> {
          List<Field> fields = new ArrayList<>();
          for (FormShape position : positions) {
            int index = fields.size();
            fields.add(
                Field.required(
                    "item" + index,
                    form.apply(position),
                    index,
                    list -> ((List<?>) list).get(index)));
          }
          return new TupleForm(
              fields,
              true,
              ofSlots(fields.size(), values -> new ArrayList<>(Arrays.asList(values))));
        });
  }

  /** A function of the values in the first slots. */
  public static Assembly ofSlots(int count, Function<Object[], Object> function) {
    return new Assembly.Apply(
        function, IntStream.range(0, count).<Assembly>mapToObj(Assembly.Slot::new).toList());
  }

  public static Shape anyOf(List<FormShape> alternatives) {
    String name = alternatives.stream().map(FormShape::name).collect(Collectors.joining(" | "));
    return of(
        name,
        form ->
            UnionForm.of(
                name,
                Tagging.NONE,
                alternatives.stream()
                    .map(
                        each ->
                            new Variant(
                                each.name(),
                                List.of(),
                                form.apply(each),
                                null,
                                value -> VariantSelector.holds(form.apply(each), value)))
                    .toList()));
  }
}
