package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A deserializer that is another one in all but how it reads a new value. */
public abstract class BaseDelegator extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  protected BaseDelegator(JsonDeserializer<?> delegatee) {
    super(delegatee);
  }

  protected abstract @Nullable Object read(
      JsonParser parser, DeserializationContext context, @Nullable TypeDeserializer typing)
      throws IOException;

  @Override
  public final @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    return deserializeWithType(parser, context, null);
  }

  @Override
  public final @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, @Nullable TypeDeserializer typing)
      throws IOException {
    return read(parser, context, typing);
  }
}
