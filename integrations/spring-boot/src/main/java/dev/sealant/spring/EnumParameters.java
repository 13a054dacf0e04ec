package dev.sealant.spring;

import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Position;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/** Converts between the text of a parameter and an enum or an {@link Open}, by the wire keys. */
final class EnumParameters implements ConditionalGenericConverter {
  private final Mappers mappers;
  private final ConcurrentMap<Type, Optional<JsonValidator<Object>>> readers =
      new ConcurrentHashMap<>();
  private final ConcurrentMap<Class<?>, KeySet<?>> keySets = new ConcurrentHashMap<>();

  EnumParameters(Mappers mappers) {
    this.mappers = mappers;
  }

  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return Set.of(
        new ConvertiblePair(String.class, Enum.class),
        new ConvertiblePair(String.class, Open.class),
        new ConvertiblePair(Enum.class, String.class));
  }

  @Override
  public boolean matches(TypeDescriptor from, TypeDescriptor to) {
    return reader(from.getType() == String.class ? to : from).isPresent();
  }

  @Override
  public @Nullable Object convert(@Nullable Object value, TypeDescriptor from, TypeDescriptor to) {
    if (value instanceof Enum<?> constant) {
      return keyOf(constant);
    }
    if (!(value instanceof String text) || text.isEmpty()) {
      return null;
    }
    Checked<Object> checked = reader(to).orElseThrow().checkTree(Map.of(keyFor(text, to), true));
    if (checked instanceof Checked.Valid<Object> valid) {
      return ((Map<?, ?>) valid.value()).keySet().iterator().next();
    }
    throw new Panic(
        to.getType().getSimpleName(),
        checked.issues().stream().map(issue -> Finding.of(issue).at("", Position.NONE)).toList());
  }

  /** The text itself, unless it is no key but a constant's Java name, which Spring takes too. */
  private String keyFor(String text, TypeDescriptor to) {
    Class<?> type = Objects.requireNonNull(enumOf(to));
    for (Object constant : type.getEnumConstants()) {
      if (constant instanceof Enum<?> named && named.name().equals(text.trim())) {
        return keySet(named).contains(text) ? text : keyOf(named);
      }
    }
    return text;
  }

  private static @Nullable Class<?> enumOf(TypeDescriptor descriptor) {
    Class<?> raw = descriptor.getType();
    Class<?> constants = raw == Open.class ? descriptor.getResolvableType().resolveGeneric(0) : raw;
    if (constants == null || constants == Enum.class) {
      return null;
    }
    // A constant with a body has a class of its own.
    return constants.isEnum() ? constants : constants.getSuperclass();
  }

  /** A map's key is read as a parameter must be: it is text, also where the tags are numbers. */
  private Optional<JsonValidator<Object>> reader(TypeDescriptor descriptor) {
    Class<?> raw = descriptor.getType();
    Class<?> declaring = enumOf(descriptor);
    if (declaring == null) {
      return Optional.empty();
    }
    ResolvableType key =
        raw == Open.class
            ? ResolvableType.forClassWithGenerics(Open.class, declaring)
            : ResolvableType.forClass(declaring);
    Type map =
        ResolvableType.forClassWithGenerics(Map.class, key, ResolvableType.forClass(Boolean.class))
            .getType();
    return readers.computeIfAbsent(
        key.getType(), type -> mappers.ownerOf(type).map(mapper -> checked(mapper.validator(map))));
  }

  /** A faulty declaration must fail here. In a conversion it would count as the client's fault. */
  private static JsonValidator<Object> checked(JsonValidator<Object> reader) {
    reader.parse("{}");
    return reader;
  }

  @SuppressWarnings("unchecked") // Each key set is kept under the class of its constants.
  private <E extends Enum<E>> KeySet<E> keySet(Enum<E> constant) {
    Class<E> type = constant.getDeclaringClass();
    return (KeySet<E>)
        keySets.computeIfAbsent(type, unused -> mappers.ownerOf(type).orElseThrow().keySet(type));
  }

  private <E extends Enum<E>> String keyOf(Enum<E> named) {
    KeySet<E> all = keySet(named);
    E constant = named.getDeclaringClass().cast(named);
    return all.values().contains(constant) ? all.keyOf(constant) : named.name();
  }
}
