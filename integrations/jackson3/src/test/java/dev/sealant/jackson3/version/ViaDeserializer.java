package dev.sealant.jackson3.version;

import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** A custom deserializer that has the mapper read an {@code S}, and makes a {@code T} of it. */
public abstract class ViaDeserializer<S, T> extends ValueDeserializer<T> {
  private final Class<S> source;
  private final Function<S, T> convert;

  protected ViaDeserializer(Class<S> source, Function<S, T> convert) {
    this.source = source;
    this.convert = convert;
  }

  @Override
  public T deserialize(JsonParser parser, DeserializationContext context) {
    return convert.apply(context.readValue(parser, source));
  }
}
