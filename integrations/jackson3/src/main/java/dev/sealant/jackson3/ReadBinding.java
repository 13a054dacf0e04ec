package dev.sealant.jackson3;

import dev.sealant.Panic;
import dev.sealant.internal.model.ForeignForm;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.Converter;

/** The mapper's way to read a type or a property. It is looked up at first use. */
final class ReadBinding implements ForeignForm.Binding {
  private record Found(ValueDeserializer<?> deserializer, @Nullable TypeDeserializer typing) {}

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

  @Nullable Object read(JsonParser parser, DeserializationContext context) {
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

  private Found forType(DeserializationContext context) {
    ValueDeserializer<?> deserializer = context.findContextualValueDeserializer(type, null);
    TypeDeserializer typing = typed ? context.findTypeDeserializer(type) : null;
    return new Found(
        deserializer instanceof SealantDeserializer ours ? ours.stock(context, null) : deserializer,
        typing == null ? null : typing.forProperty(null));
  }

  private ValueDeserializer<?> forProperty(
      SettableBeanProperty own, DeserializationContext context) {
    if (own.hasValueDeserializer()) {
      return context.handlePrimaryContextualization(own.getValueDeserializer(), own, type);
    }
    Object converterType =
        context
            .getAnnotationIntrospector()
            .findDeserializationConverter(context.getConfig(), own.getMember());
    if (converterType == null) {
      return context.handlePrimaryContextualization(
          context.findNonContextualValueDeserializer(type), own, type);
    }
    Converter<Object, Object> converter = context.converterInstance(own.getMember(), converterType);
    JavaType input = converter.getInputType(context.getTypeFactory());
    return new StdConvertingDeserializer<>(
        converter, input, context.findContextualValueDeserializer(input, own));
  }
}
