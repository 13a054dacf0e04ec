package dev.sealant.jackson.version;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.datatype.jsr310.deser.LocalDateDeserializer;
import com.fasterxml.jackson.datatype.jsr310.ser.LocalDateSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;

/** All that the shared suite needs of Jackson 2 and that Jackson 3 spells in another way. */
public final class Jacksons {
  private static final JsonMapper EXACT =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Jacksons() {}

  /**
   * A builder with no modules, and the defaults that the suite assumes: unknown keys are refused,
   * enums go by name, properties keep their declared order, and views include unmarked properties.
   */
  public static JsonMapper.Builder builder() {
    return alike(JsonMapper.builder());
  }

  static <B extends MapperBuilder<?, B>> B alike(B builder) {
    return builder;
  }

  /** Parses JSON into a tree that keeps every digit. */
  public static JsonNode tree(String json) {
    try {
      return EXACT.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A new mapper with the same configuration and modules. */
  public static ObjectMapper copy(ObjectMapper mapper) {
    return mapper.copy();
  }

  /** The exception that a mapper wraps any failure of binding in. */
  public static Class<? extends Exception> mappingFailure() {
    return JsonMappingException.class;
  }

  /** Lets a mapper without the module read and write optionals, and times as ISO text. */
  public static void withTimes(JsonMapper.Builder builder) {
    builder
        .addModule(new Jdk8Module())
        .addModule(new JavaTimeModule())
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
  }

  /** Makes a mapper leave out such properties. */
  public static void include(JsonMapper.Builder builder, JsonInclude.Include inclusion) {
    builder.defaultPropertyInclusion(
        JsonInclude.Value.construct(inclusion, JsonInclude.Include.ALWAYS));
  }

  /** Makes a mapper read and write enums by {@code toString}. */
  public static void enumsByToString(JsonMapper.Builder builder) {
    builder
        .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
        .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING);
  }

  /** Makes a mapper leave out such values of maps. */
  public static void includeContent(JsonMapper.Builder builder, JsonInclude.Include inclusion) {
    JsonInclude.Value value = JsonInclude.Value.construct(JsonInclude.Include.ALWAYS, inclusion);
    builder.defaultPropertyInclusion(value);
  }

  /** Tells a mapper what to do with a null for any property. */
  public static void nulls(JsonMapper.Builder builder, JsonSetter.Value handling) {
    builder.defaultSetterInfo(handling);
  }

  /** Registers Jackson's own (de)serializers of dates, with another formatter. */
  public static void datesAs(JsonMapper.Builder builder, DateTimeFormatter formatter) {
    builder.addModule(
        new SimpleModule()
            .addDeserializer(LocalDate.class, new LocalDateDeserializer(formatter))
            .addSerializer(LocalDate.class, new LocalDateSerializer(formatter)));
  }

  /** Gives a mapper serializers for null values and for null keys. */
  public static void nullsWrittenBy(
      JsonMapper.Builder builder, JsonSerializer<Object> values, JsonSerializer<Object> keys) {
    builder.build().getSerializerProvider().setNullValueSerializer(values);
    builder.build().getSerializerProvider().setNullKeySerializer(keys);
  }

  /** Turns a feature on, and returns false if this version of Jackson doesn't have it. */
  public static boolean enable(JsonMapper.Builder builder, String mapperFeature) {
    for (MapperFeature feature : MapperFeature.values()) {
      if (feature.name().equals(mapperFeature)) {
        builder.enable(feature);
        return true;
      }
    }
    return false;
  }

  /** Makes a mapper write enums by ordinal. */
  public static void enumsByIndex(JsonMapper.Builder builder) {
    builder.enable(SerializationFeature.WRITE_ENUMS_USING_INDEX);
  }

  /** Makes a mapper follow {@code @JsonEnumDefaultValue}. */
  public static void unknownEnumsAsDefault(JsonMapper.Builder builder) {
    builder.enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE);
  }

  /** Makes a mapper read an unknown enum key as null. */
  public static void unknownEnumsAsNull(JsonMapper.Builder builder) {
    builder.enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL);
  }

  /** A non-blocking parser that has been fed the first bytes of its input. */
  public static JsonParser nonBlocking(ObjectMapper mapper, byte[] bytes, int length)
      throws IOException {
    JsonParser parser = mapper.createNonBlockingByteArrayParser();
    ((ByteArrayFeeder) parser.getNonBlockingInputFeeder()).feedInput(bytes, 0, length);
    return parser;
  }

  /** Forgets the types that Jackson keeps in one static cache. */
  public static void clearTypeCache() {
    TypeFactory.defaultInstance().clearCache();
  }

  /** Tells a non-blocking parser that it has had all its input. */
  public static void endInput(JsonParser parser) {
    parser.getNonBlockingInputFeeder().endOfInput();
  }
}
