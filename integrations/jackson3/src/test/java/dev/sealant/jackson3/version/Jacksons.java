package dev.sealant.jackson3.version;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import tools.jackson.core.JsonParser;
import tools.jackson.core.async.ByteArrayFeeder;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.ext.javatime.deser.LocalDateDeserializer;
import tools.jackson.databind.ext.javatime.ser.LocalDateSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** All that the shared suite needs of Jackson 3 and that Jackson 2 spells in another way. */
public final class Jacksons {
  private static final JsonMapper EXACT =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Jacksons() {}

  /**
   * A builder with no modules, and the defaults that the suite assumes: unknown keys are refused,
   * enums go by name, properties keep their declared order, views include unmarked properties, and
   * the types that Jackson binds take zero for a missing primitive.
   */
  public static JsonMapper.Builder builder() {
    return alike(JsonMapper.builder());
  }

  static <B extends MapperBuilder<?, B>> B alike(B builder) {
    return builder
        .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
        .disable(EnumFeature.READ_ENUMS_USING_TO_STRING, EnumFeature.WRITE_ENUMS_USING_TO_STRING)
        .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
        .enable(MapperFeature.DEFAULT_VIEW_INCLUSION);
  }

  /** Does nothing: {@code Optional} and {@code java.time}, as ISO text, are built in. */
  public static void withTimes(JsonMapper.Builder builder) {}

  /** Parses JSON into a tree that keeps every digit. */
  public static JsonNode tree(String json) {
    return EXACT.readTree(json);
  }

  /** A new mapper with the same configuration and modules. */
  public static ObjectMapper copy(ObjectMapper mapper) {
    return mapper.rebuild().build();
  }

  /** The exception that a mapper wraps any failure of binding in. */
  public static Class<? extends Exception> mappingFailure() {
    return DatabindException.class;
  }

  /** Makes a mapper leave out such properties. */
  public static void include(JsonMapper.Builder builder, JsonInclude.Include inclusion) {
    builder.changeDefaultPropertyInclusion(
        old -> JsonInclude.Value.construct(inclusion, JsonInclude.Include.ALWAYS));
  }

  /** Makes a mapper read and write enums by {@code toString}. */
  public static void enumsByToString(JsonMapper.Builder builder) {
    builder
        .enable(EnumFeature.READ_ENUMS_USING_TO_STRING)
        .enable(EnumFeature.WRITE_ENUMS_USING_TO_STRING);
  }

  /** Makes a mapper leave out such values of maps. */
  public static void includeContent(JsonMapper.Builder builder, JsonInclude.Include inclusion) {
    JsonInclude.Value value = JsonInclude.Value.construct(JsonInclude.Include.ALWAYS, inclusion);
    builder.changeDefaultPropertyInclusion(old -> value);
  }

  /** Tells a mapper what to do with a null for any property. */
  public static void nulls(JsonMapper.Builder builder, JsonSetter.Value handling) {
    builder.changeDefaultNullHandling(old -> handling);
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
      JsonMapper.Builder builder, ValueSerializer<Object> values, ValueSerializer<Object> keys) {
    builder.addModule(
        new SimpleModule().setDefaultNullValueSerializer(values).setDefaultNullKeySerializer(keys));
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
    builder.enable(EnumFeature.WRITE_ENUMS_USING_INDEX);
  }

  /** Makes a mapper follow {@code @JsonEnumDefaultValue}. */
  public static void unknownEnumsAsDefault(JsonMapper.Builder builder) {
    builder.enable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE);
  }

  /** Makes a mapper read an unknown enum key as null. */
  public static void unknownEnumsAsNull(JsonMapper.Builder builder) {
    builder.enable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL);
  }

  /** A non-blocking parser that has been fed the first bytes of its input. */
  public static JsonParser nonBlocking(ObjectMapper mapper, byte[] bytes, int length) {
    JsonParser parser = mapper.createNonBlockingByteArrayParser();
    ((ByteArrayFeeder) parser.nonBlockingInputFeeder()).feedInput(bytes, 0, length);
    return parser;
  }

  /** Forgets the types that Jackson keeps in one static cache. */
  public static void clearTypeCache() {
    JsonMapper.builder().build().getTypeFactory().clearCache();
  }

  /** Tells a non-blocking parser that it has had all its input. */
  public static void endInput(JsonParser parser) {
    parser.nonBlockingInputFeeder().endOfInput();
  }
}
