package dev.sealant.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.StockHandlers;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.engine.TypeWriter;
import dev.sealant.internal.reflect.DeepModels;
import dev.sealant.internal.write.RootWriter;
import dev.sealant.internal.write.WriteFailure;
import dev.sealant.jackson.internal.JavaTypes;
import dev.sealant.jackson.internal.LateResolution;
import dev.sealant.jackson.internal.version.BaseSerializer;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes one type with core's engine, and keeps the mapper's own serializer for what it won't. */
final class SealantSerializer extends BaseSerializer {
  private static final long serialVersionUID = 1L;

  /** The writer for the configuration that was last used, which is nearly always the same one. */
  private record Linked(SerializationConfig config, @Nullable Class<?> view, RootWriter writer) {}

  /** Jackson's serializer of an enum; null if the enum is ours. */
  private record PlainEnum(@Nullable JsonSerializer<Object> serializer) {}

  private final JavaType type;
  private final boolean hasTypeInfo;
  private final Settings settings;

  /** Whether this is for an {@code Optional} whose content only each value can tell. */
  private final boolean erased;

  /** A serializer, or until this is resolved, the class of one. */
  @SuppressWarnings("serial") // As with Jackson's own: it is serializable if its parts are.
  private Object stock;

  private @Nullable LateResolution late;

  private transient volatile @Nullable Boolean owned;
  private transient volatile @Nullable PlainEnum plainEnum;
  private transient volatile @Nullable TypeWriter writers;
  private transient volatile @Nullable Linked linked;

  SealantSerializer(JavaType type, AnnotatedClass annotations, Object stock, Settings settings) {
    super(type);
    this.type = type;
    this.hasTypeInfo = annotations.hasAnnotation(JsonTypeInfo.class);
    this.erased =
        type.hasRawClass(Optional.class) && type.containedTypeOrUnknown(0).isJavaLangObject();
    this.stock = stock;
    this.settings = settings;
  }

  /** Ours, if other modules have wrapped it; else the innermost serializer. */
  static JsonSerializer<?> within(JsonSerializer<?> outer) {
    return outer instanceof SealantSerializer
            || outer.getDelegatee() == null
            || StockHandlers.isCarrier(outer)
        ? outer
        : within(outer.getDelegatee());
  }

  @SuppressWarnings("unchecked") // It is only given values of this type.
  JsonSerializer<Object> stock() {
    return (JsonSerializer<Object>) stock;
  }

  /** The mapper's own serializer, ready for use. */
  JsonSerializer<Object> stock(SerializerProvider provider) throws JsonMappingException {
    if (late != null) {
      late.once(() -> resolveOther(stock(), provider));
    }
    return stock();
  }

  @Override
  public void resolve(SerializerProvider provider) throws JsonMappingException {
    if (stock instanceof Class<?>) {
      stock = provider.serializerInstance(JacksonApi.classAnnotations(provider, type), stock);
    } else if (DeepModels.isDeep(JavaTypes.use(type).classes())) {
      late = new LateResolution();
    } else {
      resolveOther(stock(), provider);
    }
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider provider, @Nullable BeanProperty property) throws JsonMappingException {
    Boolean known = owned;
    if (Boolean.TRUE.equals(known) && property == null) {
      return this;
    }
    Ownership ownership = MapperConfiguration.ownership(provider.getConfig(), settings);
    TypeUse use = JavaTypes.use(type);
    if (known == null) {
      known = !ownership.inUnion(use.raw()) || ownership.writes(use);
      owned = known;
    }
    try {
      return known && !ownership.isOverridden(use, JavaTypes.annotations(property))
          ? this
          : provider.handleSecondaryContextualization(stock(provider), property);
    } catch (Panic e) {
      // Where the engine writes the property's owner, it flattens the union and never asks this.
      return property != null && property.getAnnotation(JsonUnwrapped.class) != null
          ? new Refusing(type, String.valueOf(e.getMessage()))
          : provider.reportBadDefinition(type, e.getMessage());
    }
  }

  /** Reports a faulty declaration once it is used. */
  private static final class Refusing extends BaseSerializer {
    private static final long serialVersionUID = 1L;

    private final JavaType type;
    private final String problem;

    Refusing(JavaType type, String problem) {
      super(type);
      this.type = type;
      this.problem = problem;
    }

    @Override
    public void resolve(SerializerProvider provider) {}

    @Override
    public JsonSerializer<?> createContextual(
        SerializerProvider provider, @Nullable BeanProperty property) {
      return this;
    }

    @Override
    protected boolean writesOwnTypeId() {
      return true;
    }

    @Override
    protected void write(Object value, JsonGenerator generator, SerializerProvider provider)
        throws IOException {
      throw InvalidDefinitionException.from(generator, problem, type);
    }
  }

  @Override
  protected void write(Object value, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    JsonSerializer<Object> plain = type.isEnumType() ? forPlainEnum(provider) : null;
    if (plain != null) {
      plain.serialize(value, generator, provider);
      return;
    } else if (erased && !holdsOurs((Optional<?>) value, provider)) {
      stock(provider).serialize(value, generator, provider);
      return;
    }
    try {
      writer(provider)
          .write(
              value,
              new GeneratorOutput(generator, provider, settings),
              generator.getOutputContext().getNestingDepth());
    } catch (WriteFailure e) {
      throw JsonMappingException.from(generator, e.describe(), e.getCause());
    } catch (Panic e) {
      throw InvalidDefinitionException.from(generator, e.getMessage(), type).withCause(e);
    }
  }

  /**
   * Jackson's serializer, for an enum with no annotation of ours. The engine writes such an enum
   * only in a call that asks for ordinals, which would not be read back.
   */
  @SuppressWarnings("unchecked") // It is only given values of this type.
  private @Nullable JsonSerializer<Object> forPlainEnum(SerializerProvider provider)
      throws JsonMappingException {
    PlainEnum plain = plainEnum;
    if (plain == null) {
      boolean ours =
          MapperConfiguration.ownership(provider.getConfig(), settings).writes(JavaTypes.use(type));
      JsonSerializer<?> usual =
          ours ? null : provider.handleSecondaryContextualization(stock(), null);
      plain = new PlainEnum((JsonSerializer<Object>) usual);
      plainEnum = plain;
    }
    if (plain.serializer() != null
        && provider.isEnabled(SerializationFeature.WRITE_ENUMS_USING_INDEX)) {
      try {
        writer(provider);
        return null;
      } catch (Panic e) {
        // Jackson puts up with this enum, so it reads it too.
      }
    }
    return plain.serializer();
  }

  private static boolean holdsOurs(Optional<?> value, SerializerProvider provider)
      throws JsonMappingException {
    return value.isPresent()
        && JacksonApi.contentSerializer(provider, provider.constructType(value.get().getClass()))
            instanceof SealantSerializer ours
        && (!ours.type.isEnumType() || ours.forPlainEnum(provider) == null);
  }

  private RootWriter writer(SerializerProvider provider) {
    Linked last = linked;
    if (last != null
        && last.config() == provider.getConfig()
        && last.view() == provider.getActiveView()) {
      return last.writer();
    }
    TypeWriter all = writers;
    if (all == null) {
      all = new TypeWriter(JavaTypes.use(type));
      writers = all;
    }
    RootWriter writer = all.with(new WriteMapping(provider, settings).knowing(type, stock()));
    linked = new Linked(provider.getConfig(), provider.getActiveView(), writer);
    return writer;
  }

  /** The engine writes the type's own {@code @JsonTypeInfo}. Any other is the mapper's default. */
  @Override
  protected boolean writesOwnTypeId() {
    return hasTypeInfo;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType hint)
      throws JsonMappingException {
    stock().acceptJsonFormatVisitor(visitor, hint);
  }
}
