package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.Converter;
import dev.sealant.Panic;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The mapper's way to read a type or a property. It is looked up at first use. */
final class ReadBinding implements ForeignForm.Binding {
  private record Found(JsonDeserializer<?> deserializer, @Nullable TypeDeserializer typing) {}

  final JavaType type;
  private final @Nullable SettableBeanProperty property;
  private final boolean typed;
  private volatile @Nullable Found found;

  private ReadBinding(JavaType type, @Nullable SettableBeanProperty property, boolean typed) {
    this.type = type;
    this.property = property;
    this.typed = typed;
  }

  /** If it is typed, the mapper also reads whatever type information it expects. */
  static ReadBinding of(JavaType type, boolean typed) {
    return new ReadBinding(type, null, typed);
  }

  static ReadBinding of(SettableBeanProperty property) {
    return new ReadBinding(property.getType(), property, true);
  }

  static ReadBinding from(ForeignForm.Binding binding) {
    if (binding instanceof ReadBinding ours) {
      return ours;
    }
    throw new Panic("This shape holds a type that only the mapper it came from can read.");
  }

  @Nullable Object read(JsonParser parser, DeserializationContext context) throws IOException {
    Found way = found;
    if (way == null) {
      way =
          property != null
              ? new Found(forProperty(property, context), property.getValueTypeDeserializer())
              : forType(context);
      found = way;
    }
    return way.typing() == null
        ? way.deserializer().deserialize(parser, context)
        : way.deserializer().deserializeWithType(parser, context, way.typing());
  }

  private Found forType(DeserializationContext context) throws JsonMappingException {
    JsonDeserializer<?> found = context.findContextualValueDeserializer(type, null);
    JsonDeserializer<?> deserializer =
        found instanceof ReportingDeserializer reporting ? reporting.engine : found;
    TypeDeserializer typing = typed ? JacksonApi.typeDeserializer(context, type) : null;
    return new Found(
        deserializer instanceof SealantDeserializer ours ? ours.stock(context, null) : deserializer,
        typing == null ? null : typing.forProperty(null));
  }

  private JsonDeserializer<?> forProperty(SettableBeanProperty own, DeserializationContext context)
      throws JsonMappingException {
    if (own.hasValueDeserializer()) {
      return context.handlePrimaryContextualization(own.getValueDeserializer(), own, type);
    }
    Object converterType = JacksonApi.readConverter(context.getConfig(), own.getMember());
    if (converterType == null) {
      return context.handlePrimaryContextualization(
          context.findNonContextualValueDeserializer(type), own, type);
    }
    Converter<Object, Object> converter = context.converterInstance(own.getMember(), converterType);
    JavaType input = converter.getInputType(context.getTypeFactory());
    return new StdDelegatingDeserializer<>(
        converter, input, context.findContextualValueDeserializer(input, own));
  }
}
