package dev.sealant.spring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Open;
import dev.sealant.schema.internal.export.ForeignSchemas;
import dev.sealant.schema.internal.export.OpenApiComponents;
import dev.sealant.shape.Shape;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.Ordered;

/** Fills the placeholders of a finished OpenAPI document with the schemas of their shapes. */
final class ShapeSchemas implements GlobalOpenApiCustomizer, Ordered {
  private final Placeholders placeholders;
  private final Mappers mappers;

  ShapeSchemas(Placeholders placeholders, Mappers mappers) {
    this.mappers = mappers;
    this.placeholders = placeholders;
  }

  /** The application's own customizers see the real schemas. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public void customise(OpenAPI document) {
    try {
      fillIn(document);
    } finally {
      placeholders.documentIsBuilt();
    }
  }

  static Set<String> namesIn(OpenAPI document) {
    return document.getComponents() == null || document.getComponents().getSchemas() == null
        ? Set.of()
        : Set.copyOf(document.getComponents().getSchemas().keySet());
  }

  private void fillIn(OpenAPI document) {
    boolean version30 = document.getOpenapi().startsWith("3.0");
    ObjectMapper swagger = version30 ? Json.mapper() : Json31.mapper();
    SpringdocExtras extras = new SpringdocExtras(document, placeholders, swagger, version30);
    Places places;
    List<Shape> read;
    List<Shape> written;
    OpenApiComponents components;
    int asked;
    // What springdoc describes for us takes names, and may hold more placeholders.
    do {
      asked = extras.asked();
      places = new Places(document);
      read = places.read.stream().map(placeholders::shapeOf).toList();
      written = places.written.stream().map(placeholders::shapeOf).toList();
      components =
          OpenApiComponents.of(
              read, written, version30, ForeignSchemas.NONE, extras, namesIn(document));
    } while (extras.asked() > asked);
    places.seen.stream()
        .filter(schema -> schema.getDefault() != null)
        .forEach(schema -> schema.setDefault(onTheWire(schema.getDefault())));
    for (int i = 0; i < read.size(); i++) {
      fill(places.read.get(i), components.input(read.get(i)), swagger);
    }
    for (int i = 0; i < written.size(); i++) {
      fill(places.written.get(i), components.output(written.get(i)), swagger);
    }
    components
        .schemas()
        .forEach((name, schema) -> document.schema(name, model(titled(name, schema), swagger)));
  }

  /** Without a title, Swagger UI shows a variant by its number alone. */
  private static Map<Object, Object> titled(String name, Object schema) {
    Map<Object, Object> titled = new LinkedHashMap<>(Map.of("title", name));
    titled.putAll((Map<?, ?>) schema);
    return titled;
  }

  /** springdoc converts a parameter's default, and would then write a constant's Java name. */
  private Object onTheWire(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(item -> item == null ? null : onTheWire(item)).toList();
    }
    Class<?> type =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    return type.isEnum() || type == Open.class
        ? mappers.ownerOf(type).map(mapper -> mapper.plain(value)).orElse(value)
        : value;
  }

  /** What springdoc has put on the placeholder, such as a default or a description, stays. */
  private static void fill(Schema<?> place, Map<String, Object> schema, ObjectMapper swagger) {
    Placeholders.unmark(place);
    // springdoc guesses a type for a schema that has none.
    place.setType(null);
    place.setTypes(null);
    if (schema.size() == 1
        && schema.get("$ref") instanceof String reference
        && swagger.valueToTree(place).isEmpty()) {
      place.set$ref(reference);
    } else {
      place.addAllOfItem(model(schema, swagger));
    }
  }

  /**
   * Swagger's model can't hold every schema: it drops and changes keywords. One that would not come
   * out as it went in is kept in the extensions, which are written as they are.
   */
  private static Schema<?> model(Object schema, ObjectMapper swagger) {
    JsonNode exact = swagger.valueToTree(schema);
    try {
      Schema<?> typed = swagger.convertValue(exact, Schema.class);
      return exact.equals(ShapeSchemas::compare, swagger.valueToTree(typed))
          ? typed
          : verbatim(exact);
    } catch (IllegalArgumentException beyondTheModel) {
      return verbatim(exact);
    }
  }

  private static Schema<?> verbatim(JsonNode exact) {
    Map<String, Object> keywords = new LinkedHashMap<>();
    exact.properties().forEach(keyword -> keywords.put(keyword.getKey(), keyword.getValue()));
    Schema<?> verbatim = new Schema<>();
    verbatim.setExtensions(keywords);
    return verbatim;
  }

  private static int compare(JsonNode one, JsonNode other) {
    if (one.isNumber() && other.isNumber()) {
      return one.decimalValue().compareTo(other.decimalValue());
    }
    return one.equals(other) ? 0 : 1;
  }
}
