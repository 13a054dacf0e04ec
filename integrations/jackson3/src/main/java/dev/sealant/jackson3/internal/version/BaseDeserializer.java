package dev.sealant.jackson3.internal.version;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Connects Jackson 3's deserializer methods to the ones that the adapter implements. */
public abstract class BaseDeserializer extends StdDeserializer<Object> {

  protected BaseDeserializer(JavaType type) {
    super(type);
  }

  /** Reads a new value, or else into an existing one. */
  protected abstract @Nullable Object read(
      JsonParser parser, DeserializationContext context, @Nullable Object old) throws IOException;

  protected abstract @Nullable Object readTyped(
      JsonParser parser, DeserializationContext context, TypeDeserializer typing)
      throws IOException;

  protected static void resolveOther(ValueDeserializer<?> other, DeserializationContext context) {
    other.resolve(context);
  }

  @Override
  public final @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    try {
      return read(parser, context, null);
    } catch (IOException e) {
      throw JacksonIOException.construct(e, parser);
    }
  }

  @Override
  public final @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer typing) {
    try {
      return readTyped(parser, context, typing);
    } catch (IOException e) {
      throw JacksonIOException.construct(e, parser);
    }
  }

  @Override
  public final Object deserialize(
      JsonParser parser, DeserializationContext context, Object toUpdate) {
    try {
      return Objects.requireNonNullElse(read(parser, context, toUpdate), toUpdate);
    } catch (IOException e) {
      throw JacksonIOException.construct(e, parser);
    }
  }
}
