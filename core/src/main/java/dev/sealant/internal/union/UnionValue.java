package dev.sealant.internal.union;

import dev.sealant.Panic;
import dev.sealant.internal.adapter.SelfDescribed;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.report.Echo;
import dev.sealant.shape.Union;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Union.Value}. */
final class UnionValue implements Union.Value, SelfDescribed {
  private final RuntimeUnion union;
  private final VariantSpec variant;
  private final @Nullable Object[] values;

  /** Takes values that a reader has just made, and that nobody else holds. */
  UnionValue(RuntimeUnion union, VariantSpec variant, @Nullable Object[] values) {
    this.union = union;
    this.variant = variant;
    this.values = Arrays.stream(values).map(UnionValue::frozen).toArray();
  }

  private static @Nullable Object frozen(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(UnionValue::frozen).toList();
    } else if (value instanceof Set<?> set) {
      return Collections.unmodifiableSet(set);
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, each) -> copy.put(key, frozen(each)));
      return Collections.unmodifiableMap(copy);
    }
    return value;
  }

  @Nullable Object at(int slot) {
    return values[slot];
  }

  @Override
  public Union union() {
    return union;
  }

  @Override
  public String tag() {
    return variant.tag();
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      VariantSpec.FieldSpec field = variant.fields().get(i);
      if (values[i] != null || !field.optional()) {
        fields.put(field.name(), values[i]);
      }
    }
    return Collections.unmodifiableMap(fields);
  }

  @Override
  public <T> T get(String field, Class<T> type) {
    return tryGet(field, type)
        .orElseThrow(
            () ->
                new Panic(
                    describe(field)
                        + " has no value. Ask with tryGet for one that may have none."));
  }

  @Override
  @SuppressWarnings("unchecked") // Checked against the class, or for a primitive against its box.
  public <T> Optional<T> tryGet(String field, Class<T> type) {
    List<String> names = union.fieldNames(tag());
    int slot = names.indexOf(field);
    if (slot < 0) {
      throw new Panic(MatchMessages.unknownField(field, tag(), names));
    }
    Object value = values[slot];
    if (value != null && !MethodType.methodType(type).wrap().returnType().isInstance(value)) {
      throw new Panic(
          describe(field)
              + " is of the type "
              + typeName(value)
              + ", not "
              + type.getSimpleName()
              + ".");
    }
    return Optional.ofNullable((T) value);
  }

  private static String typeName(Object value) {
    return Stream.of(List.class, Set.class, Map.class, Union.Value.class)
        .filter(each -> each.isInstance(value))
        .findFirst()
        .map(Class::getSimpleName)
        .orElse(value.getClass().getSimpleName());
  }

  private String describe(String field) {
    return "The field " + Echo.quoted(field) + " of " + tag();
  }

  @Override
  public Form outputForm() {
    return union.outputForm(tag());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnionValue that
        && union == that.union
        && tag().equals(that.tag())
        && Arrays.deepEquals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * tag().hashCode() + Arrays.deepHashCode(values);
  }

  @Override
  public String toString() {
    return values.length == 0
        ? tag()
        : fields().entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(", ", tag() + "(", ")"));
  }
}
