package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;

/** Connects Jackson 2's serializer of map keys to the method that the adapter implements. */
public abstract class BaseKeySerializer extends JsonSerializer<Object> {
  protected abstract void write(Object value, JsonGenerator generator, SerializerProvider provider)
      throws IOException;

  @Override
  public final void serialize(Object value, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    write(value, generator, provider);
  }
}
