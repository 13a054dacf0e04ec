package dev.sealant.jackson.version;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import java.util.function.Function;

/** A custom deserializer that has the mapper read an {@code S}, and makes a {@code T} of it. */
public abstract class ViaDeserializer<S, T> extends JsonDeserializer<T> {
  private final Class<S> source;
  private final Function<S, T> convert;

  protected ViaDeserializer(Class<S> source, Function<S, T> convert) {
    this.source = source;
    this.convert = convert;
  }

  @Override
  public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    return convert.apply(context.readValue(parser, source));
  }
}
