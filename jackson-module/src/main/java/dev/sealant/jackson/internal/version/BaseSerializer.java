package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.ResolvableSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import java.io.IOException;

/** Connects Jackson 2's serializer methods to the ones that the adapter implements. */
public abstract class BaseSerializer extends StdSerializer<Object>
    implements ResolvableSerializer, ContextualSerializer {
  private static final long serialVersionUID = 1L;

  protected BaseSerializer(JavaType type) {
    super(type);
  }

  /** Whether {@link #write} includes the type id, so that the mapper must add none. */
  protected abstract boolean writesOwnTypeId();

  protected abstract void write(Object value, JsonGenerator generator, SerializerProvider provider)
      throws IOException;

  @Override
  public final void serialize(Object value, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    write(value, generator, provider);
  }

  @Override
  public final void serializeWithType(
      Object value, JsonGenerator generator, SerializerProvider provider, TypeSerializer typing)
      throws IOException {
    WritableTypeId id =
        writesOwnTypeId()
            ? null
            : typing.writeTypePrefix(generator, typing.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, provider);
    if (id != null) {
      typing.writeTypeSuffix(generator, id);
    }
  }

  protected static void resolveOther(JsonSerializer<?> other, SerializerProvider provider)
      throws JsonMappingException {
    if (other instanceof ResolvableSerializer resolvable) {
      resolvable.resolve(provider);
    }
  }
}
