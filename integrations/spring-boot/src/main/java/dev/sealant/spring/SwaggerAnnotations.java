package dev.sealant.spring;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads Swagger's annotations on the types that springdoc no longer describes itself. */
final class SwaggerAnnotations {
  private SwaggerAnnotations() {}

  /** The {@code @Schema} of the annotated place itself, and not of its items. */
  static Optional<Schema> own(List<Annotation> annotations) {
    return annotations.stream()
        .flatMap(
            each ->
                each instanceof Schema schema
                    ? Stream.of(schema)
                    : each instanceof ArraySchema array
                        ? Stream.of(array.arraySchema())
                        : Stream.empty())
        .findFirst();
  }

  static Optional<Schema> ofItems(List<Annotation> annotations) {
    return annotations.stream()
        .filter(ArraySchema.class::isInstance)
        .map(array -> ((ArraySchema) array).schema())
        .findFirst();
  }

  static boolean hide(List<Annotation> annotations) {
    return annotations.stream().anyMatch(Hidden.class::isInstance)
        || own(annotations).filter(Schema::hidden).isPresent();
  }

  /** The keywords that describe a value, and refuse none. */
  static Map<String, Object> notes(Schema schema, boolean isText, ObjectMapper swagger) {
    Map<String, Object> notes = new LinkedHashMap<>();
    putText(notes, "title", schema.title());
    putText(notes, "description", schema.description());
    if (!schema.example().isEmpty()) {
      notes.put("example", value(schema.example(), isText, swagger));
    }
    if (schema.examples().length > 0) {
      notes.put(
          "examples",
          Arrays.stream(schema.examples()).map(each -> value(each, isText, swagger)).toList());
    }
    if (schema.deprecated()) {
      notes.put("deprecated", true);
    }
    if (schema.accessMode() == Schema.AccessMode.READ_ONLY
        || schema.accessMode() == Schema.AccessMode.WRITE_ONLY) {
      notes.put(
          schema.accessMode() == Schema.AccessMode.READ_ONLY ? "readOnly" : "writeOnly", true);
    }
    AnnotationsUtils.getExternalDocumentation(schema.externalDocs())
        .ifPresent(docs -> notes.put("externalDocs", swagger.convertValue(docs, Map.class)));
    notes.putAll(AnnotationsUtils.getExtensions(schema.extensions()));
    return notes;
  }

  /** The keywords that promise something of a value. The reader does not check them. */
  static Map<String, Object> promises(Schema schema, boolean isText, ObjectMapper swagger) {
    Map<String, Object> promises = new LinkedHashMap<>();
    putText(promises, "format", schema.format());
    putText(promises, "pattern", schema.pattern());
    putBound(
        promises, schema.exclusiveMinimum() ? "exclusiveMinimum" : "minimum", schema.minimum());
    putBound(
        promises, schema.exclusiveMaximum() ? "exclusiveMaximum" : "maximum", schema.maximum());
    if (schema.minLength() > 0) {
      promises.put("minLength", schema.minLength());
    }
    if (schema.maxLength() < Integer.MAX_VALUE) {
      promises.put("maxLength", schema.maxLength());
    }
    if (schema.multipleOf() > 0) {
      promises.put("multipleOf", schema.multipleOf());
    }
    // Newer versions of Swagger have a marker in place of the empty default.
    if (!schema.defaultValue().isEmpty() && !schema.defaultValue().startsWith("##")) {
      promises.put("default", value(schema.defaultValue(), isText, swagger));
    }
    return promises;
  }

  private static void putText(Map<String, Object> keywords, String keyword, String text) {
    if (!text.isEmpty()) {
      keywords.put(keyword, text);
    }
  }

  private static void putBound(Map<String, Object> keywords, String keyword, String number) {
    if (number.matches("-?\\d+(\\.\\d+)?")) {
      keywords.put(keyword, new BigDecimal(number));
    }
  }

  /** An annotation has each value as text, which for any other kind of value is its JSON. */
  static Object value(String text, boolean isText, ObjectMapper swagger) {
    try {
      Object parsed =
          isText
              ? null
              : swagger
                  .reader()
                  .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                  .forType(Object.class)
                  .readValue(text);
      return parsed == null ? text : parsed;
    } catch (JsonProcessingException notJson) {
      return text;
    }
  }
}
