package dev.sealant.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.sealant.Checked;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.ConstraintSwitch;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.NestedFailure;
import dev.sealant.internal.adapter.Owning;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.StockHandlers;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.ModuleNeed;
import dev.sealant.internal.binding.Ownership;
import dev.sealant.internal.engine.TypeReader;
import dev.sealant.internal.read.RootReader;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.DeepModels;
import dev.sealant.internal.reflect.Types;
import dev.sealant.jackson.internal.JavaTypes;
import dev.sealant.jackson.internal.LateResolution;
import dev.sealant.jackson.internal.version.BaseDeserializer;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one type with core's engine, and keeps the mapper's own deserializer for what it won't. */
final class SealantDeserializer extends BaseDeserializer implements Owning {
  private static final long serialVersionUID = 1L;

  /** The reader for the configuration that was last used, which is nearly always the same one. */
  private record Linked(DeserializationConfig config, RootReader reader) {}

  private final JavaType type;
  private final boolean isEnum;
  private final boolean hasTypeInfo;
  private final Settings settings;

  /** A deserializer, or until this is resolved, the class of one. */
  @SuppressWarnings("serial") // As with Jackson's own: it is serializable if its parts are.
  private Object stock;

  private @Nullable JsonMappingException stockFailure;
  private @Nullable LateResolution late;
  private transient volatile @Nullable Boolean owned;
  private transient volatile @Nullable Boolean plainEnum;
  private transient volatile boolean unreadableEnum;
  private transient volatile @Nullable TypeReader readers;
  private transient volatile @Nullable Linked linked;

  SealantDeserializer(JavaType type, AnnotatedClass annotations, Object stock, Settings settings) {
    super(type);
    this.type = type;
    this.isEnum = type.isEnumType();
    this.hasTypeInfo = annotations.hasAnnotation(JsonTypeInfo.class);
    this.stock = stock;
    this.settings = settings;
  }

  /** Ours, if other modules have wrapped it; else the innermost deserializer. */
  static JsonDeserializer<?> within(JsonDeserializer<?> outer) {
    return outer instanceof SealantDeserializer
            || outer.getDelegatee() == null
            || StockHandlers.isCarrier(outer)
        ? outer
        : within(outer.getDelegatee());
  }

  JsonDeserializer<?> unresolvedStock() {
    return (JsonDeserializer<?>) stock;
  }

  @SuppressWarnings("unchecked") // It gives values of this type, and any value is an Object.
  JsonDeserializer<Object> stock(DeserializationContext context, @Nullable BeanProperty property)
      throws JsonMappingException {
    if (late != null) {
      late.once(() -> resolveStock(context));
    }
    if (stockFailure != null) {
      throw InvalidDefinitionException.from(
              context.getParser(), stockFailure.getOriginalMessage(), type)
          .withCause(stockFailure);
    }
    return (JsonDeserializer<Object>)
        context.handleSecondaryContextualization(unresolvedStock(), property, type);
  }

  @Override
  public void resolve(DeserializationContext context) {
    if (Types.isEndless(JavaTypes.use(type))) {
      // Jackson would follow it until the stack ends. The engine names the fault at first use.
      return;
    } else if (!(stock instanceof Class<?>) && DeepModels.isDeep(JavaTypes.use(type).classes())) {
      late = new LateResolution();
    } else {
      resolveStock(context);
    }
  }

  private void resolveStock(DeserializationContext context) {
    try {
      if (stock instanceof Class<?>) {
        stock = context.deserializerInstance(JacksonApi.classAnnotations(context, type), stock);
      } else {
        resolveOther(unresolvedStock(), context);
      }
    } catch (JsonMappingException e) {
      // The engine reads types that the mapper alone cannot, so this matters only if it is used.
      stockFailure = e;
    }
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    Ownership ownership = MapperConfiguration.ownership(context.getConfig(), settings);
    TypeUse use = JavaTypes.use(type);
    JavaType asked = context.getContextualType();
    if (asked != null
        && asked.isAbstract()
        && !type.isContainerType()
        && !type.hasRawClass(asked.getRawClass())
        && JacksonApi.mapAbstractType(context, asked).hasRawClass(type.getRawClass())
        && ownership.inUnion(asked.getRawClass())) {
      // The mapper has put one variant in the place of its union, whose other tags still count.
      return new SealantDeserializer(
              asked, JacksonApi.classAnnotations(context, asked), stock, settings)
          .createContextual(context, property);
    }
    Boolean known = owned;
    if (known == null) {
      known = !ownership.inUnion(use.raw()) || ownership.reads(use);
      owned = known;
    }
    boolean reportsOnly =
        settings.enforcement().reportsOnly()
            && stockFailure == null
            && !new ModuleNeed(new MapperConfiguration(context.getConfig(), settings)).toRead(use);
    try {
      if (!known || ownership.isOverridden(use, JavaTypes.annotations(property))) {
        return stock(context, property);
      }
      return reportsOnly
          ? new ReportingDeserializer(stock(context, property), this, type, settings)
          : this;
    } catch (Panic e) {
      return reportsOnly
          ? stock(context, property)
          : context.reportBadDefinition(type, e.getMessage());
    }
  }

  @Override
  protected @Nullable Object read(
      JsonParser parser, DeserializationContext context, @Nullable Object old) throws IOException {
    JsonToken first = parser.hasCurrentToken() ? parser.currentToken() : parser.nextToken();
    if (isEnum && leavesEnumToJackson(parser, context)) {
      return stock(context, null).deserialize(parser, context);
    }
    LentParser lent = parser instanceof LentParser ours && first != null ? ours : null;
    ContextHost host = new ContextHost(lent == null ? parser : lent.real(), context, settings);
    RootReader reader = reader(context, host);
    if (old != null) {
      reader =
          reader.updating(
              old,
              ReadBinding.updating(
                  type, (from, call) -> stock(call, null).deserialize(from, call, old)));
    }
    if (lent != null) {
      lent.settle(null);
      return valueOf(reader.readWithin(lent.value, host), lent);
    }
    ParserSource source = new ParserSource(parser);
    Checked<Object> checked =
        TypeReader.read(
            reader, source, ParserSource.token(first), source.depth(), host, settings.limits());
    if (checked instanceof Checked.Valid<Object> valid) {
      return valid.value();
    }
    throw new InvalidJsonException(parser, type, source.start(), checked.issues(), settings);
  }

  /**
   * An enum with no annotation of ours is Jackson's where the call reads unknown keys as null,
   * since nothing outside our values says where null is allowed. So is one that Jackson puts up
   * with and we would not, as when two constants have one key.
   */
  private boolean leavesEnumToJackson(JsonParser parser, DeserializationContext context)
      throws IOException {
    Boolean plain = plainEnum;
    if (plain == null) {
      plain =
          !MapperConfiguration.ownership(context.getConfig(), settings).writes(JavaTypes.use(type));
      plainEnum = plain;
    }
    Linked last = linked;
    if (!plain || (last != null && last.config() == context.getConfig())) {
      return false;
    } else if (unreadableEnum
        || context.isEnabled(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)) {
      return true;
    }
    try {
      reader(context, new ContextHost(parser, context, settings));
      return false;
    } catch (InvalidDefinitionException e) {
      unreadableEnum = true;
      return true;
    }
  }

  /** The outcome of going on with the read that has lent this parser to a deserializer. */
  private @Nullable Object valueOf(@Nullable Object value, LentParser parser) throws IOException {
    parser.moved();
    if (value instanceof NestedFailure failure) {
      InvalidJsonException invalid = new InvalidJsonException(parser, type, failure, settings);
      parser.settle(invalid);
      throw invalid;
    }
    return value;
  }

  private RootReader reader(DeserializationContext context, ContextHost host) throws IOException {
    Linked last = linked;
    boolean unconstrained = ConstraintSwitch.isOff();
    if (last != null && last.config() == context.getConfig() && !unconstrained) {
      return last.reader();
    }
    TypeReader all = readers;
    if (all == null) {
      all = new TypeReader(JavaTypes.use(type));
      readers = all;
    }
    try {
      ReadMapping mapping =
          new ReadMapping(context, settings, MapperFeatures.of(context, true))
              .knowing(type, unresolvedStock());
      if (unconstrained) {
        return all.with(
            mapping.with(mapping.features().with(Features.Feature.SKIP_CONSTRAINTS, true)), host);
      }
      RootReader reader = all.with(mapping, host);
      linked = new Linked(context.getConfig(), reader);
      return reader;
    } catch (Panic e) {
      throw InvalidDefinitionException.from(context.getParser(), e.getMessage(), type).withCause(e);
    }
  }

  @Override
  protected @Nullable Object readTyped(
      JsonParser parser, DeserializationContext context, TypeDeserializer typing)
      throws IOException {
    // The engine reads the type's own @JsonTypeInfo. Any other typing is the mapper's default.
    return hasTypeInfo
        ? read(parser, context, null)
        : typing.deserializeTypedFromAny(parser, context);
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
  public @Nullable Object getEmptyValue(DeserializationContext context)
      throws JsonMappingException {
    return type.isContainerType()
            || (!ClassState.isSpecial(type.getRawClass()) && ClassState.isBean(type.getRawClass()))
        ? stock(context, null).getEmptyValue(context)
        : getNullValue(context);
  }

  @Override
  public @Nullable LogicalType logicalType() {
    return stock instanceof JsonDeserializer<?> deserializer ? deserializer.logicalType() : null;
  }

  @Override
  public @Nullable SettableBeanProperty findBackReference(String name) {
    return unresolvedStock().findBackReference(name);
  }

  @Override
  public boolean isCachable() {
    return true;
  }
}
