package dev.sealant.jackson3;

import dev.sealant.internal.model.ForeignForm;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** The mapper's way to write a type or a property. It is looked up for each class at first use. */
final class WriteBinding implements ForeignForm.Binding {
  private record Found(ValueSerializer<Object> serializer, @Nullable TypeSerializer typing) {}

  private final JavaType type;
  private final @Nullable BeanPropertyWriter property;
  private final boolean typed;
  private final ConcurrentMap<Class<?>, Found> found = new ConcurrentHashMap<>();

  private WriteBinding(JavaType type, @Nullable BeanPropertyWriter property, boolean typed) {
    this.type = type;
    this.property = property;
    this.typed = typed;
  }

  /** If it is typed, the mapper also writes whatever type information it would. */
  static WriteBinding of(JavaType type, boolean typed) {
    return new WriteBinding(type, null, typed);
  }

  static WriteBinding of(BeanPropertyWriter property) {
    return new WriteBinding(property.getType(), property, true);
  }

  void write(Object value, JsonGenerator generator, SerializationContext context) {
    Found way = found.get(value.getClass());
    if (way == null) {
      way = find(value.getClass(), context);
      found.put(value.getClass(), way);
    }
    if (way.typing() == null) {
      way.serializer().serialize(value, generator, context);
    } else {
      way.serializer().serializeWithType(value, generator, context, way.typing());
    }
  }

  @SuppressWarnings("unchecked") // Each serializer is found by the class of the values it gets.
  private Found find(Class<?> actual, SerializationContext context) {
    JavaType declared =
        property != null && property.getSerializationType() != null
            ? property.getSerializationType()
            : type;
    JavaType exact =
        declared.isPrimitive()
                || (property != null
                    && property.getSerializationType() != null
                    && !declared.isContainerType())
            ? declared
            : context.constructSpecializedType(declared, actual);
    if (property != null) {
      return new Found(
          property.hasSerializer()
              ? context.handlePrimaryContextualization(property.getSerializer(), property)
              : context.findPrimaryPropertySerializer(exact, property),
          property.getTypeSerializer());
    }
    ValueSerializer<?> serializer = context.findContentValueSerializer(exact, null);
    // A value of a subclass may be ours, and then it is ours to write.
    if (serializer instanceof SealantSerializer ours
        && type.getRawClass() == JavaTypes.use(exact).raw()) {
      serializer = context.handleSecondaryContextualization(ours.stock(), null);
    }
    return new Found(
        (ValueSerializer<Object>) serializer, typed ? context.findTypeSerializer(type) : null);
  }
}
