package dev.sealant.internal.engine;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.derive.Deriver;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says where the parts of a Java value are on the wire. It is for one thread. */
public final class WireKeys {
  private final Mapping mapping;
  private final Map<Class<?>, Optional<Form>> forms = new HashMap<>();

  public WireKeys(Mapping mapping) {
    this.mapping = mapping;
  }

  /**
   * The steps from a value to the property with this key: more than the key if a layout wraps the
   * value, and an index in a tuple.
   */
  public List<String> toProperty(Object owner, String key) {
    return forms
        .computeIfAbsent(owner.getClass(), this::formOf)
        .map(form -> find(form, owner, key))
        .orElse(List.of(key));
  }

  /** The text of a map's key. */
  public String ofMapKey(Object key) {
    if (key instanceof Enum<?> constant
        && forms
                .computeIfAbsent(constant.getDeclaringClass(), this::formOf)
                .map(Forms::bare)
                .orElse(null)
            instanceof ChoiceForm choice) {
      for (Option option : choice.options()) {
        if (option.value().equals(key)) {
          return option.key().text();
        }
      }
    }
    return key.toString();
  }

  private Optional<Form> formOf(Class<?> type) {
    Ownership ownership = new Ownership(mapping);
    try {
      return ownership.reads(TypeUse.of(type))
              || (type.isRecord() && type.getAnnotations().length > 0)
          ? Optional.of(Deriver.derive(TypeUse.of(type), mapping, false))
          : Optional.empty();
    } catch (Panic faultyDeclaration) {
      // Then it was Jackson that read the value, by its plain keys.
      return Optional.empty();
    }
  }

  private static @Nullable List<String> find(Form form, Object owner, String key) {
    Form bare = Forms.bare(form);
    if (bare instanceof UnionForm union) {
      return union.all().stream()
          .filter(variant -> variant.holds().test(owner))
          .findFirst()
          .map(variant -> find(variant.form(), owner, key))
          .orElse(null);
    } else if (bare instanceof ObjectForm object) {
      return find(object.fields(), object.assembly(), false, owner, key);
    }
    return bare instanceof TupleForm tuple
        ? find(tuple.fields(), tuple.assembly(), true, owner, key)
        : null;
  }

  private static @Nullable List<String> find(
      List<Field> fields, Assembly assembly, boolean byIndex, Object owner, String key) {
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      String step = byIndex ? Integer.toString(i) : field.name();
      // A layout's wrapper hands on the value of one of its fields.
      if (assembly instanceof Assembly.Slot content && content.index() == field.slot()) {
        List<String> steps = new ArrayList<>(List.of(step));
        steps.addAll(Objects.requireNonNullElse(find(field.form(), owner, key), List.of(key)));
        return steps;
      } else if (!(assembly instanceof Assembly.Slot) && field.name().equals(key)) {
        return List.of(step);
      }
    }
    return null;
  }
}
