package dev.sealant.jackson3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.StockHandlers;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.derive.Ownership;
import dev.sealant.internal.engine.TypeWriter;
import dev.sealant.internal.write.RootWriter;
import dev.sealant.internal.write.WriteFailure;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;

/** Writes one type with core's engine, and keeps the mapper's own serializer for what it won't. */
final class SealantSerializer extends StdSerializer<Object> {

  /** The writer for the configuration that was last used, which is nearly always the same one. */
  private record Linked(SerializationConfig config, RootWriter writer) {}

  private final JavaType type;
  private final boolean hasTypeInfo;
  private final Settings settings;

  /** A serializer, or until this is resolved, the class of one. */
  private Object stock;

  private volatile @Nullable Boolean owned;
  private volatile @Nullable TypeWriter writers;
  private volatile @Nullable Linked linked;

  SealantSerializer(JavaType type, AnnotatedClass annotations, Object stock, Settings settings) {
    super(type);
    this.type = type;
    this.hasTypeInfo = annotations.hasAnnotation(JsonTypeInfo.class);

    this.stock = stock;
    this.settings = settings;
  }

  /** Ours, if other modules have wrapped it; else the innermost serializer. */
  static ValueSerializer<?> within(ValueSerializer<?> outer) {
    return outer instanceof SealantSerializer
            || outer.getDelegatee() == null
            || StockHandlers.isCarrier(outer)
        ? outer
        : within(outer.getDelegatee());
  }

  @SuppressWarnings("unchecked") // It is only given values of this type.
  ValueSerializer<Object> stock() {
    return (ValueSerializer<Object>) stock;
  }

  @Override
  public void resolve(SerializationContext context) {
    if (stock instanceof Class<?>) {
      stock = context.serializerInstance(context.introspectClassAnnotations(type), stock);
    } else if (stock instanceof ValueSerializer<?> resolvable) {
      resolvable.resolve(context);
    }
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
    Boolean known = owned;
    if (Boolean.TRUE.equals(known) && property == null) {
      return this;
    }
    Ownership ownership = MapperConfiguration.ownership(context.getConfig(), settings);
    TypeUse use = JavaTypes.use(type);
    if (known == null) {
      known = !ownership.inUnion(use.raw()) || ownership.writes(use);
      owned = known;
    }
    try {
      return known && !ownership.isOverridden(use, JavaTypes.annotations(property))
          ? this
          : context.handleSecondaryContextualization(stock(), property);
    } catch (Panic e) {
      return context.reportBadDefinition(type, e.getMessage());
    }
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializationContext context) {

    try {
      writer(context)
          .write(
              value,
              new GeneratorOutput(generator, context, settings),
              generator.streamWriteContext().getNestingDepth());
    } catch (IOException e) {
      throw JacksonIOException.construct(e, generator);
    } catch (WriteFailure e) {
      throw DatabindException.from(generator, e.describe(), e.getCause());
    } catch (Panic e) {
      throw InvalidDefinitionException.from(generator, e.getMessage(), type).withCause(e);
    }
  }

  private RootWriter writer(SerializationContext context) {
    Linked last = linked;
    if (last != null && last.config() == context.getConfig()) {
      return last.writer();
    }
    TypeWriter all = writers;
    if (all == null) {
      all = new TypeWriter(JavaTypes.use(type));
      writers = all;
    }
    RootWriter writer = all.with(new WriteMapping(context, settings).knowing(type, stock()));
    linked = new Linked(context.getConfig(), writer);
    return writer;
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator generator, SerializationContext context, TypeSerializer typing) {
    // The engine writes the type's own @JsonTypeInfo. Any other typing is the mapper's default.
    WritableTypeId id =
        hasTypeInfo
            ? null
            : typing.writeTypePrefix(
                generator, context, typing.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, context);
    if (id != null) {
      typing.writeTypeSuffix(generator, context, id);
    }
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType hint) {
    stock().acceptJsonFormatVisitor(visitor, hint);
  }
}
