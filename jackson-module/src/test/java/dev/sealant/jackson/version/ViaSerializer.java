package dev.sealant.jackson.version;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.function.Function;

/** A custom serializer that has the mapper write another value in the place of a {@code T}. */
public abstract class ViaSerializer<T> extends JsonSerializer<T> {
  private final Function<T, Object> convert;

  protected ViaSerializer(Function<T, Object> convert) {
    this.convert = convert;
  }

  @Override
  public void serialize(T value, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    provider.defaultSerializeValue(convert.apply(value), generator);
  }
}
