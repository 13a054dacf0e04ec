package dev.sealant.jackson3.internal.version;

import com.fasterxml.jackson.annotation.JacksonInject;
import dev.sealant.Panic;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.token.LimitPassed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonParserBase;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.EnumNamingStrategy;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.EnumNamingStrategyFactory;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.ClassUtil;
import tools.jackson.databind.util.TokenBuffer;

/** The calls that differ between Jackson 2 and 3 by more than a name, as Jackson 3 has them. */
public final class JacksonApi {
  private static final JsonFactory STRICT = new JsonFactory();

  /** A configuration that sees no annotations. Loaded when it is first needed. */
  private static final class Plain {
    static final MapperConfig<?> CONFIG =
        JsonMapper.builder()
            .annotationIntrospector(AnnotationIntrospector.nopInstance())
            .build()
            .deserializationConfig();
  }

  private JacksonApi() {}

  /** Reads one value from a parser. */
  public interface Parsing {
    @Nullable Object read(JsonParser parser) throws IOException;
  }

  /** Parses standard JSON. Anything else is an {@link IllegalArgumentException}. */
  public static @Nullable Object parseStrictly(String json, Parsing parsing) {
    try (JsonParser parser = STRICT.createParser(ObjectReadContext.empty(), json)) {
      return parsing.read(parser);
    } catch (IOException | JacksonException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** A parser over buffered tokens, before the first of them. */
  public static JsonParser replay(TokenBuffer buffer, DeserializationContext context) {
    return buffer.asParser(context);
  }

  public static TokenBuffer newBuffer() {
    return TokenBuffer.forGeneration();
  }

  public static @Nullable String name(TokenStreamContext context) {
    return context.currentName();
  }

  public static boolean allowsNonFinite(JsonParser parser) {
    return parser instanceof JsonParserBase text
        && text.isEnabled(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);
  }

  /** What to throw when the parser has met one of its own limits. */
  public static RuntimeException limitPassed(
      JsonParser parser, StreamConstraintsException failure) {
    // The parser's default depth is the same as ours, so it is the first to notice.
    int allowed = parser.streamReadConstraints().getMaxNestingDepth();
    return parser.streamReadContext().getNestingDepth() > allowed
        ? new LimitPassed(LimitMessages.tooDeep(allowed))
        : failure;
  }

  /**
   * Throws failed I/O, a faulty declaration, and what the parser itself threw. A deserializer's
   * imitation of a parser's exception is only a bad value.
   */
  public static void throwIfItEndsTheRead(Throwable failure) {
    if (failure instanceof IOException io) {
      throw JacksonIOException.construct(io);
    } else if (failure instanceof StreamReadException malformed
        && !(failure instanceof InputCoercionException)) {
      if (isThrownByJackson(malformed)) {
        throw malformed;
      }
    } else if (failure instanceof JacksonIOException
        || failure instanceof UncheckedIOException
        || failure instanceof StreamConstraintsException
        || failure instanceof InvalidDefinitionException) {
      throw (RuntimeException) failure;
    }
  }

  private static boolean isThrownByJackson(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return trace.length == 0 || trace[0].getClassName().startsWith("tools.jackson.");
  }

  /** The keys and indexes from the value that was being read to the fault. */
  public static List<Object> path(Exception failure) {
    return failure instanceof JacksonException mapping
        ? mapping.getPath().stream()
            .map(
                step -> Objects.<Object>requireNonNullElse(step.getPropertyName(), step.getIndex()))
            .toList()
        : List.of();
  }

  public static BeanDescription introspect(DeserializationContext context, JavaType type) {
    return context.introspectBeanDescription(type);
  }

  public static BeanDescription introspect(SerializationContext provider, JavaType type) {
    return provider.introspectBeanDescription(type);
  }

  public static BeanDescription introspectBuilder(
      DeserializationContext context, JavaType builder, BeanDescription value) {
    return context.introspectBeanDescriptionForBuilder(builder, value);
  }

  public static @Nullable Object injected(
      DeserializationContext context, SettableBeanProperty property) {
    JacksonInject.Value injection = property.getInjectionDefinition();
    return context.findInjectableValue(
        property.getInjectableValueId(),
        property,
        null,
        injection.getOptional(),
        injection.getUseInput());
  }

  public static boolean writesTimesAsText(SerializationContext provider, Class<?> type) {
    return !provider.isEnabled(
        type == Duration.class
            ? DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS
            : DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS);
  }

  public static AnnotatedClass classAnnotations(DatabindContext context, JavaType type) {
    return context.introspectClassAnnotations(type);
  }

  public static List<Annotation> annotations(AnnotatedMember member) {
    return member.annotations().toList();
  }

  /** A configuration whose introspector finds nothing. */
  public static MapperConfig<?> withoutAnnotations(MapperConfig<?> config) {
    return Plain.CONFIG;
  }

  /** Jackson 3 says nothing when a module keeps it out, and every valid value would be rejected. */
  public static void requireAccessible(Member member) {
    Class<?> owner = member.getDeclaringClass();
    Module databind = ClassUtil.class.getModule();
    boolean open =
        owner.getModule().isOpen(owner.getPackageName(), databind)
            || (owner.getModule().isExported(owner.getPackageName(), databind)
                && Modifier.isPublic(owner.getModifiers() & member.getModifiers()));
    if (!open) {
      throw new Panic(
          "it is not accessible. Open its package, "
              + owner.getPackageName()
              + ", to tools.jackson.databind in module-info.java.");
    }
  }

  /** The naming strategy for an enum's constants, if it or the mapper has one. */
  public static @Nullable UnaryOperator<String> enumNaming(
      MapperConfig<?> config, AnnotatedClass type) {
    Object own = config.getAnnotationIntrospector().findEnumNamingStrategy(config, type);
    EnumNamingStrategy naming =
        EnumNamingStrategyFactory.createEnumNamingStrategyInstance(
            own, true, config.getEnumNamingStrategy());
    return naming == null ? null : name -> naming.convertEnumToExternalName(config, type, name);
  }

  /** The deserializer of a bean or an enum. */
  public static ValueDeserializer<?> deserializer(
      DeserializationContext context, JavaType type, Supplier<BeanDescription> bean) {
    return context.findNonContextualValueDeserializer(type);
  }

  /**
   * Whether a module brings its own deserializer for a container. Jackson 3 does not list its
   * modules' deserializers, so {@code isCustom} judges the one that it finds.
   */
  public static boolean hasContainerDeserializer(
      DeserializationContext context, JavaType type, Predicate<ValueDeserializer<?>> isCustom) {
    try {
      return isCustom.test(context.findNonContextualValueDeserializer(type));
    } catch (DatabindException e) {
      return false;
    }
  }

  public static PropertyName rootName(DatabindContext context, JavaType type) {
    return context.findRootName(type);
  }

  public static JavaType mapAbstractType(DeserializationContext context, JavaType type) {
    return context.getConfig().mapAbstractType(type);
  }

  public static @Nullable TypeDeserializer typeDeserializer(
      DeserializationContext context, JavaType type) {
    return context.findTypeDeserializer(type);
  }

  public static boolean namesDeserializer(MapperConfig<?> config, Annotated member) {
    return config.getAnnotationIntrospector().findDeserializer(config, member) != null;
  }

  /** The converter, or class of one, that a property names for reading. */
  public static @Nullable Object readConverter(MapperConfig<?> config, Annotated member) {
    return config.getAnnotationIntrospector().findDeserializationConverter(config, member);
  }

  /** The serializer for a value that is no property's. */
  public static ValueSerializer<?> contentSerializer(SerializationContext provider, JavaType type) {
    return provider.findContentValueSerializer(type, null);
  }

  /**
   * Whether this is a stand-in for an {@code Optional}'s serializer, which Jackson 3 never needs.
   */
  public static boolean cannotWriteOptional(ValueSerializer<?> serializer) {
    return false;
  }

  public static void writeValue(
      Object value, JsonGenerator generator, SerializationContext provider) {
    provider.writeValue(generator, value);
  }

  public static void writeNull(JsonGenerator generator, SerializationContext provider) {
    provider.defaultSerializeNullValue(generator);
  }

  public static TokenBuffer writeBuffer(JsonGenerator generator, SerializationContext provider) {
    return provider.bufferForValueConversion();
  }

  public static JsonGenerator jsonGenerator(Writer text) {
    return STRICT.createGenerator(ObjectWriteContext.empty(), text);
  }

  /** The object that a step of a failure's path is in, or its class. */
  public static @Nullable Object ownerOf(JacksonException.Reference step) {
    return step.from();
  }
}
