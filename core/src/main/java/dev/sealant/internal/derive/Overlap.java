package dev.sealant.internal.derive;

import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.TextForm;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Finds whether an untagged variant reads some of the values that a later one writes, where that is
 * unlikely to be meant: two groups that share a tag and its keys, or an integer before a decimal,
 * which takes {@code 1.0}. An enum before a string is meant, and is not found.
 */
final class Overlap {
  private static final int DEEPEST = 4;

  private Overlap() {}

  static boolean between(Form earlier, Form later) {
    for (Form first : Forms.alternatives(earlier)) {
      for (Form second : Forms.alternatives(later)) {
        if ((first instanceof ObjectForm one && second instanceof ObjectForm other)
            ? sameKeys(one, other, 0)
            : wholeBeforeDecimal(first, second)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean wholeBeforeDecimal(Form first, Form second) {
    return first instanceof NumberForm whole
        && whole.integral()
        && second instanceof NumberForm decimal
        && !decimal.integral();
  }

  /** Where keys differ, the variant that knows the most of them wins. */
  private static boolean sameKeys(ObjectForm first, ObjectForm second, int depth) {
    Map<String, Form> forms = new HashMap<>();
    first.fields().forEach(field -> forms.put(field.name(), field.form()));
    return !forms.isEmpty()
        && forms.size() == second.fields().size()
        && second.fields().stream()
            .allMatch(
                field ->
                    forms.containsKey(field.name())
                        && fits(
                            Objects.requireNonNull(forms.get(field.name())), field.form(), depth));
  }

  private static boolean fits(Form reader, Form writer, int depth) {
    Form first =
        reader instanceof NullableForm nullable
            ? Forms.resolve(nullable.present())
            : Forms.resolve(reader);
    Form second =
        writer instanceof NullableForm nullable
            ? Forms.resolve(nullable.present())
            : Forms.resolve(writer);
    if (first instanceof ChoiceForm one && second instanceof ChoiceForm other) {
      return other.options().stream().anyMatch(option -> one.literals().contains(option.key()));
    } else if (first instanceof ObjectForm one && second instanceof ObjectForm other) {
      return depth < DEEPEST && sameKeys(one, other, depth + 1);
    } else if (first instanceof ListForm one && second instanceof ListForm other) {
      return depth < DEEPEST && fits(one.element(), other.element(), depth + 1);
    }
    return (first instanceof NumberForm && second instanceof NumberForm)
        || ((first instanceof TextForm || first instanceof BooleanForm) && first.equals(second));
  }
}
