package dev.sealant.jackson3.version;

import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** A custom serializer that has the mapper write another value in the place of a {@code T}. */
public abstract class ViaSerializer<T> extends ValueSerializer<T> {
  private final Function<T, Object> convert;

  protected ViaSerializer(Function<T, Object> convert) {
    this.convert = convert;
  }

  @Override
  public void serialize(T value, JsonGenerator generator, SerializationContext context) {
    context.writeValue(generator, convert.apply(value));
  }
}
