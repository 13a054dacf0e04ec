package dev.sealant.jackson3.internal.version;

import java.io.IOException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;

/** Connects Jackson 3's serializer methods to the ones that the adapter implements. */
public abstract class BaseSerializer extends StdSerializer<Object> {

  protected BaseSerializer(JavaType type) {
    super(type);
  }

  /** Whether {@link #write} includes the type id, so that the mapper must add none. */
  protected abstract boolean writesOwnTypeId();

  protected abstract void write(
      Object value, JsonGenerator generator, SerializationContext provider) throws IOException;

  @Override
  public final void serialize(
      Object value, JsonGenerator generator, SerializationContext provider) {
    try {
      write(value, generator, provider);
    } catch (IOException e) {
      throw JacksonIOException.construct(e, generator);
    }
  }

  @Override
  public final void serializeWithType(
      Object value, JsonGenerator generator, SerializationContext provider, TypeSerializer typing) {
    WritableTypeId id =
        writesOwnTypeId()
            ? null
            : typing.writeTypePrefix(
                generator, provider, typing.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, provider);
    if (id != null) {
      typing.writeTypeSuffix(generator, provider, id);
    }
  }

  protected static void resolveOther(ValueSerializer<?> other, SerializationContext provider) {
    other.resolve(provider);
  }
}
