package dev.sealant.jackson.version;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;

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
}
