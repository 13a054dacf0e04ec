package dev.sealant.jackson.internal.version;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.EnumNamingStrategy;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.cfg.MapperConfigBase;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.DeserializerFactory;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.EnumNamingStrategyFactory;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.ser.impl.UnsupportedTypeSerializer;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The calls that differ between Jackson 2 and 3 by more than a name, as Jackson 2 has them. */
public final class JacksonApi {
  private static final JsonFactory STRICT = new JsonFactory();

  private JacksonApi() {}

  /** Reads one value from a parser. */
  public interface Parsing {
    @Nullable Object read(JsonParser parser) throws IOException;
  }

  /** Parses standard JSON. Anything else is an {@link IllegalArgumentException}. */
  public static @Nullable Object parseStrictly(String json, Parsing parsing) {
    try (JsonParser parser = STRICT.createParser(json)) {
      return parsing.read(parser);
    } catch (IOException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** A parser over buffered tokens, before the first of them. */
  public static JsonParser replay(TokenBuffer buffer, DeserializationContext context) {
    return buffer.asParser();
  }

  public static TokenBuffer newBuffer() {
    return new TokenBuffer(null, false);
  }

  public static @Nullable String name(JsonStreamContext context) {
    return context.getCurrentName();
  }

  public static boolean allowsNonFinite(JsonParser parser) {
    return parser.isEnabled(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
  }

  /** What to throw when the parser has met one of its own limits. */
  public static IOException limitPassed(JsonParser parser, StreamConstraintsException failure) {
    return failure;
  }

  /**
   * Throws failed I/O, a faulty declaration, and what the parser itself threw. A deserializer's
   * imitation of a parser's exception is only a bad value.
   */
  public static void throwIfItEndsTheRead(Throwable failure) throws IOException {
    if (failure instanceof UncheckedIOException io) {
      throw io;
    } else if (failure instanceof JsonParseException malformed) {
      if (isThrownByJackson(malformed)) {
        throw malformed;
      }
    } else if (failure instanceof IOException io
        && (!(io instanceof JsonProcessingException)
            || io instanceof StreamConstraintsException
            || io instanceof InvalidDefinitionException)) {
      throw io;
    }
  }

  private static boolean isThrownByJackson(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return trace.length == 0 || trace[0].getClassName().startsWith("com.fasterxml.jackson.");
  }

  /** The keys and indexes from the value that was being read to the fault. */
  public static List<Object> path(Exception failure) {
    return failure instanceof JsonMappingException mapping
        ? mapping.getPath().stream()
            .map(step -> Objects.<Object>requireNonNullElse(step.getFieldName(), step.getIndex()))
            .toList()
        : List.of();
  }

  public static BeanDescription introspect(DeserializationContext context, JavaType type) {
    return context.getConfig().introspect(type);
  }

  public static BeanDescription introspect(SerializerProvider provider, JavaType type) {
    return provider.getConfig().introspect(type);
  }

  public static BeanDescription introspectBuilder(
      DeserializationContext context, JavaType builder, BeanDescription value) {
    return context.getConfig().introspectForBuilder(builder, value);
  }

  @SuppressWarnings("deprecation") // Its successor is not in Jackson 2.18.
  public static @Nullable Object injected(
      DeserializationContext context, SettableBeanProperty property) throws JsonMappingException {
    return context.findInjectableValue(property.getInjectableValueId(), property, null);
  }

  public static boolean writesTimesAsText(SerializerProvider provider, Class<?> type) {
    return !provider.isEnabled(
        type == Duration.class
            ? SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS
            : SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
  }

  public static AnnotatedClass classAnnotations(DatabindContext context, JavaType type) {
    return context.getConfig().introspectClassAnnotations(type).getClassInfo();
  }

  public static List<Annotation> annotations(AnnotatedMember member) {
    List<Annotation> annotations = new ArrayList<>();
    if (member.getAllAnnotations() != null) {
      member.getAllAnnotations().annotations().forEach(annotations::add);
    }
    return annotations;
  }

  /** A configuration whose introspector finds nothing. */
  public static MapperConfig<?> withoutAnnotations(MapperConfig<?> config) {
    return ((MapperConfigBase<?, ?>) config).with(AnnotationIntrospector.nopInstance());
  }

  /** Does nothing: Jackson 2 has thrown already if it could not open the member. */
  public static void requireAccessible(Member member) {}

  /** The naming strategy for an enum's constants, if it or the mapper has one. */
  public static @Nullable UnaryOperator<String> enumNaming(
      MapperConfig<?> config, AnnotatedClass type) {
    Object own = config.getAnnotationIntrospector().findEnumNamingStrategy(config, type);
    EnumNamingStrategy naming;
    try {
      naming =
          EnumNamingStrategyFactory.createEnumNamingStrategyInstance(
              own, true, config.getEnumNamingStrategy());
    } catch (NoSuchMethodError e) {
      naming = enumNamingOf218(own);
    }
    return naming == null ? null : naming::convertEnumToExternalName;
  }

  @SuppressWarnings("deprecation") // Jackson 2.18 has only this form, and no mapper-wide strategy.
  private static @Nullable EnumNamingStrategy enumNamingOf218(@Nullable Object own) {
    return EnumNamingStrategyFactory.createEnumNamingStrategyInstance(own, true);
  }

  /** The deserializer of a bean or an enum. It is not resolved, so it asks for no others. */
  public static JsonDeserializer<?> deserializer(
      DeserializationContext context, JavaType type, Supplier<BeanDescription> bean)
      throws JsonMappingException {
    DeserializerFactory factory = context.getFactory();
    if (type.isEnumType()) {
      return factory.createEnumDeserializer(context, type, bean.get());
    }
    Class<?> builder = bean.get().findPOJOBuilder();
    return builder == null
        ? factory.createBeanDeserializer(context, type, bean.get())
        : factory.createBuilderBasedDeserializer(context, type, bean.get(), builder);
  }

  /**
   * Whether a module brings its own deserializer for a container. Jackson 2's modules say so
   * themselves, so {@code isCustom} is not needed.
   */
  public static boolean hasContainerDeserializer(
      DeserializationContext context, JavaType type, Predicate<JsonDeserializer<?>> isCustom) {
    if (context.getFactory() instanceof BasicDeserializerFactory factory) {
      for (Deserializers registered : factory.getFactoryConfig().deserializers()) {
        if (registered.hasDeserializerFor(context.getConfig(), type.getRawClass())) {
          return true;
        }
      }
    }
    return false;
  }

  public static PropertyName rootName(DatabindContext context, JavaType type) {
    return context.getConfig().findRootName(type);
  }

  public static JavaType mapAbstractType(DeserializationContext context, JavaType type)
      throws JsonMappingException {
    return context.getFactory().mapAbstractType(context.getConfig(), type);
  }

  public static @Nullable TypeDeserializer typeDeserializer(
      DeserializationContext context, JavaType type) throws JsonMappingException {
    return context.getFactory().findTypeDeserializer(context.getConfig(), type);
  }

  public static boolean namesDeserializer(MapperConfig<?> config, Annotated member) {
    return config.getAnnotationIntrospector().findDeserializer(member) != null;
  }

  /** The converter, or class of one, that a property names for reading. */
  public static @Nullable Object readConverter(MapperConfig<?> config, Annotated member) {
    return config.getAnnotationIntrospector().findDeserializationConverter(member);
  }

  /** The serializer for a value that is no property's. */
  public static JsonSerializer<?> contentSerializer(SerializerProvider provider, JavaType type)
      throws JsonMappingException {
    return provider.findValueSerializer(type, null);
  }

  /** Whether this is what Jackson 2 has for an {@code Optional} without the jdk8 module. */
  public static boolean cannotWriteOptional(JsonSerializer<?> serializer) {
    return serializer instanceof UnsupportedTypeSerializer
        || serializer instanceof BeanSerializerBase;
  }

  public static void writeValue(Object value, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    provider.defaultSerializeValue(value, generator);
  }

  public static void writeNull(JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    provider.defaultSerializeNull(generator);
  }

  public static TokenBuffer writeBuffer(JsonGenerator generator, SerializerProvider provider) {
    return provider.bufferForValueConversion(generator.getCodec());
  }

  public static JsonGenerator jsonGenerator(Writer text) throws IOException {
    return STRICT.createGenerator(text);
  }

  /** The object that a step of a failure's path is in, or its class. */
  public static @Nullable Object ownerOf(JsonMappingException.Reference step) {
    return step.getFrom();
  }
}
