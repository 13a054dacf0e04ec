package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.Converter;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Question;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mapper's way to read a type or a property. It is looked up at first use. */
final class ReadBinding implements ForeignForm.Binding {
  private record Found(JsonDeserializer<?> deserializer, @Nullable TypeDeserializer typing) {}

  /** What is read. */
  private enum Use {
    /** A class's own properties, with no type information. */
    BODY,
    /** A value of the type, with whatever type information the mapper expects. */
    VALUE,
    PROPERTY,
    /** A value inside the property, under its annotations. */
    ITEM,
    /** Nothing: the value is what a creator gets for an absent key. */
    ABSENT
  }

  /** Puts members into an existing value. */
  interface Update {
    Object read(JsonParser parser, DeserializationContext context) throws IOException;
  }

  final JavaType type;
  private final @Nullable SettableBeanProperty property;
  private final Use use;
  private final Description.Nulls nulls;
  private final boolean coercing;
  private @Nullable Question question;
  private volatile @Nullable Found found;
  private @Nullable Update update;

  private ReadBinding(JavaType type, @Nullable SettableBeanProperty property, Use use) {
    this(type, property, use, Description.Nulls.SET, false);
  }

  private ReadBinding(
      JavaType type,
      @Nullable SettableBeanProperty property,
      Use use,
      Description.Nulls nulls,
      boolean coercing) {
    this.nulls = nulls;
    this.coercing = coercing;
    this.type = type;
    this.property = property;
    this.use = use;
  }

  /** If it is typed, the mapper also reads whatever type information it expects. */
  static ReadBinding of(JavaType type, boolean typed) {
    return new ReadBinding(type, null, typed ? Use.VALUE : Use.BODY);
  }

  static ReadBinding of(SettableBeanProperty property, Description.Nulls nulls) {
    return new ReadBinding(
        property.getType(),
        property,
        property.isInjectionOnly() ? Use.ABSENT : Use.PROPERTY,
        nulls,
        false);
  }

  static ReadBinding whenAbsent(SettableBeanProperty property, Description.Nulls nulls) {
    return new ReadBinding(property.getType(), property, Use.ABSENT, nulls, false);
  }

  /** The way to read a value of another type inside this property. */
  ReadBinding within(JavaType item) {
    return new ReadBinding(item, property, property == null ? Use.VALUE : Use.ITEM);
  }

  /** Reads a value as the mapper's answer to a question about it. */
  static ReadBinding of(JavaType type, Question question) {
    ReadBinding binding = of(type, false);
    binding.question = question;
    return binding;
  }

  static ReadBinding updating(JavaType type, Update update) {
    ReadBinding binding = new ReadBinding(type, null, Use.BODY);
    binding.update = update;
    return binding;
  }

  static ReadBinding from(ForeignForm.Binding binding) {
    if (binding instanceof ReadBinding ours) {
      return ours;
    }
    throw new Panic("This shape holds a type that only the mapper it came from can read.");
  }

  @Override
  public ForeignForm.Binding forCoercion() {
    return new ReadBinding(type, property, use, nulls, true);
  }

  @Nullable Object read(JsonParser parser, DeserializationContext context) throws IOException {
    try {
      return bind(parser, context);
    } catch (InvalidDefinitionException e) {
      // Jackson blames the class when it has no creator for a kind of input, as for "7" and int[].
      if (coercing || e.getOriginalMessage().contains("to deserialize from")) {
        return context.reportInputMismatch(type, "Cannot deserialize value of this kind.");
      }
      throw e;
    }
  }

  private @Nullable Object bind(JsonParser parser, DeserializationContext context)
      throws IOException {
    if (question != null) {
      return ProblemHandlers.answer(question, parser, context);
    } else if (update != null) {
      return update.read(parser, context);
    } else if (use == Use.ABSENT) {
      parser.skipChildren();
      return absent(context);
    }
    Found way = way(context);
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return asEmpty()
          ? way.deserializer().getEmptyValue(context)
          : way.deserializer().getNullValue(context);
    }
    return way.typing() == null
        ? way.deserializer().deserialize(parser, context)
        : way.deserializer().deserializeWithType(parser, context, way.typing());
  }

  @Nullable Object absent(DeserializationContext context) throws JsonMappingException {
    SettableBeanProperty own = Objects.requireNonNull(property);
    if (own.getInjectableValueId() != null) {
      return JacksonApi.injected(context, own);
    } else if (nulls == Description.Nulls.FAIL) {
      return context.reportInputMismatch(own, "This property may not be absent.");
    }
    JsonDeserializer<?> deserializer = way(context).deserializer();
    return asEmpty() ? deserializer.getEmptyValue(context) : deserializer.getAbsentValue(context);
  }

  private boolean asEmpty() {
    return nulls == Description.Nulls.AS_EMPTY;
  }

  private Found way(DeserializationContext context) throws JsonMappingException {
    Found way = found;
    if (way == null) {
      way =
          property == null || use == Use.ITEM
              ? forType(context)
              : new Found(forProperty(property, context), property.getValueTypeDeserializer());
      found = way;
    }
    return way;
  }

  /** The mapper's own deserializer in place of ours, inside any wrappers of other modules. */
  private static JsonDeserializer<?> stockOf(
      JsonDeserializer<?> outer, DeserializationContext context) throws JsonMappingException {
    if (outer instanceof SealantDeserializer ours) {
      return ours.stock(context, null);
    }
    return SealantDeserializer.within(outer) instanceof SealantDeserializer
        ? outer.replaceDelegatee(stockOf(outer.getDelegatee(), context))
        : outer;
  }

  private Found forType(DeserializationContext context) throws JsonMappingException {
    JsonDeserializer<?> found = context.findContextualValueDeserializer(type, property);
    JsonDeserializer<?> deserializer =
        found instanceof ReportingDeserializer reporting ? reporting.engine : found;
    TypeDeserializer typing = use != Use.BODY ? JacksonApi.typeDeserializer(context, type) : null;
    return new Found(
        use == Use.ITEM ? deserializer : stockOf(deserializer, context),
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

  @Override
  public String typeName() {
    return type.toCanonical();
  }
}
