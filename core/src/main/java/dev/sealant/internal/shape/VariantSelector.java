package dev.sealant.internal.shape;

import dev.sealant.Open;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.WrappedForm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells which alternative to write a value by: one that could have read it. Constraints don't
 * matter here, for they change nothing in what is written.
 */
final class VariantSelector {
  private VariantSelector() {}

  static boolean holds(Form form, @Nullable Object value) {
    if (value == null) {
      return Forms.kinds(form).contains(Kind.NULL);
    } else if (form instanceof NamedForm named) {
      Class<?> type = named.definition().type();
      return type != null ? type.isInstance(value) : holds(named.definition().form(), value);
    } else if (form instanceof NullableForm nullable) {
      return value.equals(nullable.empty()) || holds(nullable.present(), value);
    } else if (form instanceof RuledForm ruled) {
      return holds(ruled.inner(), value);
    } else if (form instanceof UnionForm union) {
      return union.all().stream().anyMatch(variant -> variant.holds().test(value));
    } else if (form instanceof ListForm list) {
      return value instanceof Collection<?> items
          ? items.stream().allMatch(item -> holds(list.element(), item))
          : list.type().isInstance(value);
    } else if (form instanceof MapForm map) {
      return value instanceof Map<?, ?> entries
          && entries.values().stream().allMatch(each -> holds(map.value(), each));
    } else if (form instanceof TupleForm tuple) {
      return value instanceof List<?> items
          && items.size() == tuple.fields().size()
          && holdsFields(tuple.fields(), value);
    } else if (form instanceof ObjectForm object) {
      return value instanceof Map<?, ?> entries
          && (!object.closed()
              || object.fields().stream().map(Field::name).toList().containsAll(entries.keySet()))
          && holdsFields(object.fields(), value);
    }
    return holdsScalar(form, value);
  }

  private static boolean holdsFields(List<Field> fields, Object owner) {
    return fields.stream()
        .allMatch(
            field ->
                (owner instanceof Map<?, ?> map && !map.containsKey(field.name()))
                    ? !field.required()
                    : holds(field.form(), field.getter().get(owner)));
  }

  private static boolean holdsScalar(Form form, Object value) {
    if (form instanceof ChoiceForm choice) {
      return choice.options().stream().anyMatch(option -> option.value().equals(value));
    } else if (form instanceof TextForm text) {
      return (text.format() == null ? String.class : text.format().type()).isInstance(value);
    } else if (form instanceof NumberForm number) {
      return classOf(number.width()).isInstance(value);
    } else if (form instanceof ForeignForm foreign) {
      return foreign.type().isInstance(value);
    } else if (form instanceof BooleanForm) {
      return value instanceof Boolean;
    } else if (form instanceof OpenForm) {
      return value instanceof Open<?>;
    }
    return !(form instanceof WrappedForm) || value instanceof Optional<?>;
  }

  private static Class<?> classOf(NumberForm.Width width) {
    return switch (width) {
      case BYTE -> Byte.class;
      case SHORT -> Short.class;
      case INT -> Integer.class;
      case LONG -> Long.class;
      case BIG_INTEGER -> BigInteger.class;
      case FLOAT -> Float.class;
      case DOUBLE -> Double.class;
      case BIG_DECIMAL -> BigDecimal.class;
    };
  }
}
