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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/** Converts between the text of a parameter and an enum or an {@link Open}, by the wire keys. */
final class EnumParameters implements ConditionalGenericConverter {
  private final Mappers mappers;
  private final ConcurrentMap<Type, Optional<JsonValidator<Object>>> readers =
      new ConcurrentHashMap<>();
  private final ConcurrentMap<Class<?>, Map<Object, String>> keys = new ConcurrentHashMap<>();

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
      return keys.computeIfAbsent(constant.getDeclaringClass(), type -> keysOf(constant))
          .getOrDefault(constant, constant.name());
    } else if (!(value instanceof String text) || text.isEmpty()) {
      return null;
    }
    Checked<Object> checked = reader(to).orElseThrow().checkTree(Map.of(value, true));
    if (checked instanceof Checked.Valid<Object> valid) {
      return ((Map<?, ?>) valid.value()).keySet().iterator().next();
    }
    throw new Panic(
        to.getType().getSimpleName(),
        checked.issues().stream().map(issue -> Finding.of(issue).at("", Position.NONE)).toList());
  }

  /** A map's key is read as a parameter must be: it is text, also where the tags are numbers. */
  private Optional<JsonValidator<Object>> reader(TypeDescriptor descriptor) {
    Class<?> raw = descriptor.getType();
    Class<?> constants = raw == Open.class ? descriptor.getResolvableType().resolveGeneric(0) : raw;
    if (constants == null || constants == Enum.class) {
      return Optional.empty();
    }
    // A constant with a body has a class of its own.
    Class<?> declaring = constants.isEnum() ? constants : constants.getSuperclass();
    ResolvableType key =
        raw == Open.class
            ? ResolvableType.forClassWithGenerics(Open.class, declaring)
            : ResolvableType.forClass(declaring);
    Type map =
        ResolvableType.forClassWithGenerics(Map.class, key, ResolvableType.forClass(Boolean.class))
            .getType();
    return readers.computeIfAbsent(
        key.getType(), type -> mappers.ownerOf(type).map(mapper -> mapper.validator(map)));
  }

  private <E extends Enum<E>> Map<Object, String> keysOf(Enum<E> constant) {
    Class<E> type = constant.getDeclaringClass();
    KeySet<E> all = mappers.ownerOf(type).orElseThrow().keySet(type);
    return all.values().stream().collect(Collectors.toMap(value -> value, all::keyOf));
  }
}
