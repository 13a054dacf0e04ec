package dev.sealant.spring;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the placeholders in an OpenAPI document, and whether each is read or written. */
final class Places {
  private static final String SCHEMAS = "#/components/schemas/";

  private final Components components;
  private final List<Schema<?>> received = new ArrayList<>();
  private final List<Schema<?>> sent = new ArrayList<>();

  final Set<Schema<?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  final List<Schema<?>> read = new ArrayList<>();
  final List<Schema<?>> written = new ArrayList<>();

  Places(OpenAPI document) {
    components = Objects.requireNonNullElseGet(document.getComponents(), Components::new);
    values(document.getPaths()).forEach(path -> path(path, received, sent));
    values(document.getWebhooks()).forEach(path -> path(path, sent, received));
    values(components.getParameters()).forEach(each -> parameter(each, received));
    values(components.getRequestBodies()).forEach(each -> body(each, received));
    values(components.getResponses()).forEach(each -> response(each, sent));
    // A bean that goes both ways has one schema, and it must not refuse what the reader takes.
    received.forEach(schema -> search(schema, read));
    sent.forEach(schema -> search(schema, written));
    values(components.getSchemas()).forEach(schema -> search(schema, read));
  }

  private static void path(PathItem path, List<Schema<?>> requests, List<Schema<?>> responses) {
    items(path.getParameters()).forEach(each -> parameter(each, requests));
    for (Operation operation : path.readOperations()) {
      items(operation.getParameters()).forEach(each -> parameter(each, requests));
      body(operation.getRequestBody(), requests);
      values(operation.getResponses()).forEach(each -> response(each, responses));
      // In a callback the roles are swapped.
      values(operation.getCallbacks())
          .forEach(
              callback ->
                  callback
                      .values()
                      .forEach(
                          each ->
                              path(each, /* requests= */ responses, /* responses= */ requests)));
    }
  }

  private static void parameter(Parameter parameter, List<Schema<?>> found) {
    found.add(parameter.getSchema());
    content(parameter.getContent(), found);
  }

  private static void body(@Nullable RequestBody body, List<Schema<?>> found) {
    content(body == null ? null : body.getContent(), found);
  }

  private static void response(ApiResponse response, List<Schema<?>> found) {
    content(response.getContent(), found);
    values(response.getHeaders()).forEach(header -> found.add(header.getSchema()));
  }

  private static void content(@Nullable Content content, List<Schema<?>> found) {
    values(content).forEach(media -> found.add(media.getSchema()));
  }

  private void search(@Nullable Object part, List<Schema<?>> found) {
    if (part instanceof Collection<?> parts) {
      parts.forEach(each -> search(each, found));
    } else if (part instanceof Map<?, ?> parts) {
      search(parts.values(), found);
    } else if (part instanceof Schema<?> schema && seen.add(schema)) {
      if (Placeholders.isOne(schema)) {
        found.add(schema);
      }
      String reference = schema.get$ref();
      if (reference != null && reference.startsWith(SCHEMAS) && components.getSchemas() != null) {
        search(components.getSchemas().get(reference.substring(SCHEMAS.length())), found);
      }
      search(
          Arrays.asList(
              schema.getProperties(),
              schema.getPatternProperties(),
              schema.getAdditionalProperties(),
              schema.getItems(),
              schema.getPrefixItems(),
              schema.getAllOf(),
              schema.getAnyOf(),
              schema.getOneOf(),
              schema.getNot()),
          found);
    }
  }

  private static <T> Collection<T> values(@Nullable Map<String, T> map) {
    return map == null ? List.of() : map.values();
  }

  private static <T> List<T> items(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }
}
