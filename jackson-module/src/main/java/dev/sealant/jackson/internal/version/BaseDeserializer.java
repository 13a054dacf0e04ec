package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Connects Jackson 2's deserializer methods to the ones that the adapter implements. */
public abstract class BaseDeserializer extends StdDeserializer<Object>
    implements ResolvableDeserializer, ContextualDeserializer {
  private static final long serialVersionUID = 1L;

  protected BaseDeserializer(JavaType type) {
    super(type);
  }

  /** Reads a new value, or else into an existing one. */
  protected abstract @Nullable Object read(
      JsonParser parser, DeserializationContext context, @Nullable Object old) throws IOException;

  protected abstract @Nullable Object readTyped(
      JsonParser parser, DeserializationContext context, TypeDeserializer typing)
      throws IOException;

  protected static void resolveOther(JsonDeserializer<?> other, DeserializationContext context)
      throws JsonMappingException {
    if (other instanceof ResolvableDeserializer resolvable) {
      resolvable.resolve(context);
    }
  }

  @Override
  public final @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    return read(parser, context, null);
  }

  @Override
  public final @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer typing)
      throws IOException {
    return readTyped(parser, context, typing);
  }

  @Override
  public final Object deserialize(
      JsonParser parser, DeserializationContext context, Object toUpdate) throws IOException {
    return Objects.requireNonNullElse(read(parser, context, toUpdate), toUpdate);
  }
}
