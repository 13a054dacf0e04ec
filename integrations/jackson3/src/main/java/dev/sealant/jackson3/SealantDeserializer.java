package dev.sealant.jackson3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.sealant.Checked;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.Owning;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.Spellings;
import dev.sealant.internal.adapter.StockHandlers;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.derive.Ownership;
import dev.sealant.internal.derive.Types;
import dev.sealant.internal.engine.TypeReader;
import dev.sealant.internal.read.RootReader;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.TokenBuffer;

/** Reads one type with core's engine, and keeps the mapper's own deserializer for what it won't. */
final class SealantDeserializer extends StdDeserializer<Object> implements Owning {

  /** The reader for the configuration that was last used, which is nearly always the same one. */
  private record Linked(DeserializationConfig config, RootReader reader) {}

  private final JavaType type;
  private final boolean hasTypeInfo;
  private final Settings settings;

  /** A deserializer, or until this is resolved, the class of one. */
  private Object stock;

  private @Nullable DatabindException stockFailure;
  private volatile @Nullable Boolean owned;
  private volatile @Nullable TypeReader readers;
  private volatile @Nullable Linked linked;

  SealantDeserializer(JavaType type, AnnotatedClass annotations, Object stock, Settings settings) {
    super(type);
    this.type = type;
    this.hasTypeInfo = annotations.hasAnnotation(JsonTypeInfo.class);
    this.stock = stock;
    this.settings = settings;
  }

  /** Ours, if other modules have wrapped it; else the innermost deserializer. */
  static ValueDeserializer<?> within(ValueDeserializer<?> outer) {
    return outer instanceof SealantDeserializer
            || outer.getDelegatee() == null
            || StockHandlers.isCarrier(outer)
        ? outer
        : within(outer.getDelegatee());
  }

  ValueDeserializer<?> unresolvedStock() {
    return (ValueDeserializer<?>) stock;
  }

  @SuppressWarnings("unchecked") // It gives values of this type, and any value is an Object.
  ValueDeserializer<Object> stock(DeserializationContext context, @Nullable BeanProperty property) {
    if (stockFailure != null) {
      throw InvalidDefinitionException.from(
              context.getParser(), stockFailure.getOriginalMessage(), type)
          .withCause(stockFailure);
    }
    return (ValueDeserializer<Object>)
        context.handleSecondaryContextualization(unresolvedStock(), property, type);
  }

  @Override
  public void resolve(DeserializationContext context) {
    if (Types.isEndless(JavaTypes.use(type))) {
      // Jackson would follow it until the stack ends. The engine names the fault at first use.
      return;
    }
    try {
      if (stock instanceof Class<?>) {
        stock = context.deserializerInstance(context.introspectClassAnnotations(type), stock);
      } else if (stock instanceof ValueDeserializer<?> resolvable) {
        resolvable.resolve(context);
      }
    } catch (DatabindException e) {
      // The engine reads types that the mapper alone cannot, so this matters only if it is used.
      stockFailure = e;
    }
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    Ownership ownership = MapperConfiguration.ownership(context.getConfig(), settings);
    TypeUse use = JavaTypes.use(type);
    Boolean known = owned;
    if (known == null) {
      known = !ownership.inUnion(use.raw()) || ownership.reads(use);
      owned = known;
    }
    try {
      return known && !ownership.isOverridden(use, JavaTypes.annotations(property))
          ? this
          : stock(context, property);
    } catch (Panic e) {
      return context.reportBadDefinition(type, e.getMessage());
    }
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    JsonToken first = parser.hasCurrentToken() ? parser.currentToken() : parser.nextToken();
    if (first == JsonToken.PROPERTY_NAME || first == JsonToken.END_OBJECT) {
      return deserialize(restOfObject(parser, context), context);
    }
    ParserSource source = new ParserSource(parser);
    ContextHost host = new ContextHost(parser, context, settings.messages());
    Checked<Object> checked;
    try {
      checked =
          TypeReader.read(
              reader(context, host),
              source,
              ParserSource.token(first),
              source.depth(),
              host,
              settings.limits());
    } catch (IOException e) {
      throw JacksonIOException.construct(e, parser);
    }
    if (checked instanceof Checked.Valid<Object> valid) {
      return valid.value();
    }
    throw new InvalidJsonException(
        parser, type, Spellings.nameAsAsked(JavaTypes.use(type)), source.start(), checked.issues());
  }

  /** Jackson may hand over an object whose start it has read. */
  private static JsonParser restOfObject(JsonParser parser, DeserializationContext context) {
    TokenBuffer buffer = context.bufferForInputBuffering(parser);
    buffer.writeStartObject();
    for (; parser.currentToken() == JsonToken.PROPERTY_NAME; parser.nextToken()) {
      buffer.copyCurrentStructure(parser);
    }
    buffer.writeEndObject();
    return buffer.asParserOnFirstToken(context);
  }

  private RootReader reader(DeserializationContext context, ContextHost host) throws IOException {
    Linked last = linked;
    if (last != null && last.config() == context.getConfig()) {
      return last.reader();
    }
    TypeReader all = readers;
    if (all == null) {
      all = new TypeReader(JavaTypes.use(type));
      readers = all;
    }
    try {
      RootReader reader =
          all.with(new ReadMapping(context, settings).knowing(type, unresolvedStock()), host);
      linked = new Linked(context.getConfig(), reader);
      return reader;
    } catch (Panic e) {
      throw InvalidDefinitionException.from(context.getParser(), e.getMessage(), type).withCause(e);
    }
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer typing) {
    // The engine reads the type's own @JsonTypeInfo. Any other typing is the mapper's default.
    return hasTypeInfo
        ? deserialize(parser, context)
        : typing.deserializeTypedFromAny(parser, context);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context, Object toUpdate) {
    return stock(context, null).deserialize(parser, context, toUpdate);
  }

  @Override
  public @Nullable Boolean supportsUpdate(DeserializationConfig config) {
    return type.isContainerType() ? unresolvedStock().supportsUpdate(config) : Boolean.FALSE;
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    return type.hasRawClass(Optional.class) ? Optional.empty() : null;
  }

  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context) {
    return type.isContainerType()
        ? stock(context, null).getEmptyValue(context)
        : getNullValue(context);
  }

  @Override
  public @Nullable LogicalType logicalType() {
    return stock instanceof ValueDeserializer<?> deserializer ? deserializer.logicalType() : null;
  }

  @Override
  public boolean isCachable() {
    return true;
  }
}
