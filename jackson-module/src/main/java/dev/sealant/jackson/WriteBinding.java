package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.jackson.internal.JavaTypes;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The mapper's way to write a type or a property. It is looked up for each class at first use. */
final class WriteBinding implements ForeignForm.Binding {
  private record Found(JsonSerializer<Object> serializer, @Nullable TypeSerializer typing) {}

  private final JavaType type;
  private final @Nullable BeanPropertyWriter property;
  private final boolean typed;
  private final boolean writesNull;
  private final ConcurrentMap<Class<?>, Found> found = new ConcurrentHashMap<>();

  private WriteBinding(
      JavaType type, @Nullable BeanPropertyWriter property, boolean typed, boolean writesNull) {
    this.writesNull = writesNull;
    this.type = type;
    this.property = property;
    this.typed = typed;
  }

  /** If it is typed, the mapper also writes whatever type information it would. */
  static WriteBinding of(JavaType type, boolean typed) {
    return new WriteBinding(type, null, typed, false);
  }

  static WriteBinding of(BeanPropertyWriter property, boolean writesNull) {
    return new WriteBinding(property.getType(), property, true, writesNull);
  }

  @Override
  public boolean writesNull() {
    return writesNull;
  }

  void write(Object value, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    if (value instanceof ForeignForm.PropertyOf whole) {
      writeProperty(whole.owner(), generator, provider);
      return;
    }
    Found way = found.get(value.getClass());
    if (way == null) {
      way = find(value.getClass(), provider);
      found.put(value.getClass(), way);
    }
    if (way.typing() == null) {
      way.serializer().serialize(value, generator, provider);
    } else {
      way.serializer().serializeWithType(value, generator, provider, way.typing());
    }
  }

  private void writeProperty(Object owner, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    try {
      Objects.requireNonNull(property).serializeAsElement(owner, generator, provider);
    } catch (IOException | RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw JsonMappingException.from(generator, e.toString(), e);
    }
  }

  @SuppressWarnings("unchecked") // Each serializer is found by the class of the values it gets.
  private Found find(Class<?> actual, SerializerProvider provider) throws JsonMappingException {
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
            : provider.constructSpecializedType(declared, actual);
    if (property != null) {
      JsonSerializer<?> own =
          property.hasSerializer()
              ? provider.handlePrimaryContextualization(property.getSerializer(), property)
              : provider.findPrimaryPropertySerializer(exact, property);
      return new Found((JsonSerializer<Object>) own, property.getTypeSerializer());
    }
    JsonSerializer<?> serializer = JacksonApi.contentSerializer(provider, exact);
    // A value of a subclass may be ours, and then it is ours to write.
    if (serializer instanceof SealantSerializer ours
        && type.getRawClass() == JavaTypes.use(exact).raw()) {
      serializer = provider.handleSecondaryContextualization(ours.stock(provider), null);
    }
    return new Found(
        (JsonSerializer<Object>) serializer, typed ? provider.findTypeSerializer(type) : null);
  }

  @Override
  public String typeName() {
    return type.toCanonical();
  }
}
