package dev.sealant.spring;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.schema.internal.export.OpenApiExtras;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.models.OpenAPI;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * Keeps in one document what springdoc would have said: of Swagger's annotations, and of types that
 * Sealant cannot describe.
 */
final class SpringdocExtras implements OpenApiExtras {
  private static final TypeReference<Map<String, Object>> KEYWORDS = new TypeReference<>() {};

  /**
   * Swagger UI makes its sample from a pattern if there is one, and a time's allows the year
   * -645005.
   */
  private static final List<String> SAMPLE_TIMES =
      List.of("2024-01-31", "2024-01-31T09:30:00Z", "2024-01-31T09:30:00", "09:30:00Z", "09:30:00");

  private final OpenAPI document;
  private final Placeholders placeholders;
  private final ObjectMapper swagger;
  private final boolean version30;
  private final Map<String, Optional<Object>> described = new HashMap<>();

  SpringdocExtras(
      OpenAPI document, Placeholders placeholders, ObjectMapper swagger, boolean version30) {
    this.document = document;
    this.placeholders = placeholders;
    this.swagger = swagger;
    this.version30 = version30;
  }

  /** How many types springdoc has been asked about. Each may have added schemas to the document. */
  int asked() {
    return described.size();
  }

  @Override
  public @Nullable String name(List<Annotation> annotations) {
    return SwaggerAnnotations.own(annotations)
        .map(Schema::name)
        .filter(name -> !name.isEmpty())
        .orElse(null);
  }

  @Override
  public boolean hides(List<Annotation> annotations) {
    return SwaggerAnnotations.hide(annotations);
  }

  @Override
  public void annotate(Map<String, Object> schema, List<Annotation> annotations) {
    SwaggerAnnotations.own(annotations).ifPresent(own -> annotate(schema, own));
    addSampleTime(schema);
    if (schema.get("items") instanceof Map<?, ?> given) {
      Map<String, Object> items = new LinkedHashMap<>();
      given.forEach((keyword, value) -> items.put(keyword.toString(), value));
      SwaggerAnnotations.ofItems(annotations).ifPresent(each -> annotate(items, each));
      addSampleTime(items);
      schema.put("items", items);
    }
  }

  private static void addSampleTime(Map<String, Object> schema) {
    if (schema.get("pattern") instanceof String pattern
        && pattern.contains("[0-9]")
        && !schema.containsKey("examples")) {
      try {
        Predicate<String> fits = Pattern.compile(pattern).asMatchPredicate();
        SAMPLE_TIMES.stream()
            .filter(fits)
            .findFirst()
            .ifPresent(time -> schema.putIfAbsent("example", time));
      } catch (PatternSyntaxException notJavas) {
        // Then it is the application's own pattern, and no time's.
      }
    }
  }

  /**
   * Where the reader knows what a value is, an annotation can add to that but not contradict it.
   */
  private void annotate(Map<String, Object> schema, Schema annotation) {
    boolean unknown =
        List.of("type", "$ref", "enum", "const", "oneOf", "anyOf", "allOf").stream()
            .noneMatch(schema::containsKey);
    if (unknown && annotation.implementation() != Void.class) {
      ask(annotation.implementation().getName()).forEach(schema::putIfAbsent);
    } else if (unknown && !annotation.type().isEmpty()) {
      schema.put(
          "type",
          schema.remove("not") == null ? List.of(annotation.type(), "null") : annotation.type());
    }
    boolean isText =
        schema.get("type") instanceof Collection<?> types
            ? types.contains("string")
            : "string".equals(schema.get("type"));
    if (annotation.allowableValues().length > 0 && schema.get("type") instanceof String) {
      schema.putIfAbsent(
          "enum",
          Arrays.stream(annotation.allowableValues())
              .map(each -> SwaggerAnnotations.value(each, isText, swagger))
              .toList());
    }
    SwaggerAnnotations.promises(annotation, isText, swagger).forEach(schema::putIfAbsent);
    schema.putAll(SwaggerAnnotations.notes(annotation, isText, swagger));
  }

  @Override
  public @Nullable Map<String, Object> describe(String typeName) {
    JavaType type = placeholders.type(typeName);
    Class<?> raw = type.getRawClass();
    // The mapper binds these only where they have a serializer of their own, of which springdoc
    // knows nothing.
    boolean reshaped =
        ClassUtils.isPrimitiveOrWrapper(raw)
            || Number.class.isAssignableFrom(raw)
            || raw == String.class
            || raw == Object.class
            || raw == Optional.class
            || type.isContainerType();
    Map<String, Object> schema = reshaped ? Map.of() : ask(typeName);
    return schema.isEmpty() ? null : schema;
  }

  /** A new copy of springdoc's schema for a type; empty if it has none. */
  private Map<String, Object> ask(String typeName) {
    return described
        .computeIfAbsent(typeName, this::resolve)
        .map(schema -> swagger.convertValue(schema, KEYWORDS))
        .orElse(Map.of());
  }

  private Optional<Object> resolve(String typeName) {
    ResolvedSchema resolved =
        ModelConverters.getInstance(!version30)
            .resolveAsResolvedSchema(
                new AnnotatedType(placeholders.type(typeName)).resolveAsRef(true));
    if (resolved == null || resolved.schema == null || Placeholders.isOne(resolved.schema)) {
      return Optional.empty();
    }
    resolved.referencedSchemas.forEach(
        (name, schema) -> {
          if (!ShapeSchemas.namesIn(document).contains(name)) {
            document.schema(name, schema);
          }
        });
    return Optional.of(resolved.schema);
  }
}
