package dev.sealant.jackson3.internal.version;

import java.io.IOException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Connects Jackson 3's serializer of map keys to the method that the adapter implements. */
public abstract class BaseKeySerializer extends ValueSerializer<Object> {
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
}
