package dev.sealant.jackson3.internal.version;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** A deserializer that is another one in all but how it reads a new value. */
public abstract class BaseDelegator extends DelegatingDeserializer {

  protected BaseDelegator(ValueDeserializer<?> delegatee) {
    super(delegatee);
  }

  protected abstract @Nullable Object read(
      JsonParser parser, DeserializationContext context, @Nullable TypeDeserializer typing)
      throws IOException;

  @Override
  public final @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    return deserializeWithType(parser, context, null);
  }

  @Override
  public final @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, @Nullable TypeDeserializer typing) {
    try {
      return read(parser, context, typing);
    } catch (IOException e) {
      throw JacksonIOException.construct(e, parser);
    }
  }
}
