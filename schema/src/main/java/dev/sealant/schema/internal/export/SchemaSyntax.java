package dev.sealant.schema.internal.export;

import dev.sealant.internal.doc.Doc;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Ways to put schemas together that keep each in its plainest spelling. */
final class SchemaSyntax {
  private static final List<String> APPLY_TO_NULL =
      List.of("$ref", "enum", "const", "not", "allOf", "anyOf", "oneOf", "if");

  private SchemaSyntax() {}

  static Map<String, Object> nothing() {
    return Json.object("not", Json.object());
  }

  static Map<String, Object> type(Collection<String> names) {
    return Json.object("type", names.size() == 1 ? names.iterator().next() : List.copyOf(names));
  }

  static Map<String, Object> anyOf(List<Map<String, Object>> choices) {
    return choices.isEmpty()
        ? nothing()
        : choices.size() == 1 ? choices.get(0) : Json.object("anyOf", choices);
  }

  static Map<String, Object> orNull(Map<String, Object> schema) {
    if (refusesOnlyNull(schema)) {
      schema.remove("not");
      return schema;
    } else if (schema.get("type") instanceof String type
        && !type.equals("null")
        && APPLY_TO_NULL.stream().noneMatch(schema::containsKey)) {
      schema.put("type", List.of(type, "null"));
      return schema;
    }
    return Json.object("anyOf", List.of(schema, Json.object("type", "null")));
  }

  /** Undoes {@link #orNull}, where the schema has a type or alternatives. */
  static Map<String, Object> withoutNull(Map<String, Object> schema) {
    Map<String, Object> result = new LinkedHashMap<>(schema);
    if (schema.get("type") instanceof List<?> types
        && types.size() == 2
        && types.get(1).equals("null")) {
      result.put("type", types.get(0));
    } else if (schema.get("anyOf") instanceof List<?> choices
        && choices.size() == 2
        && choices.get(1).equals(Json.object("type", "null"))) {
      result.remove("anyOf");
      Objects.requireNonNull(Json.asObject(choices.get(0))).forEach(result::putIfAbsent);
    }
    return result;
  }

  static Map<String, Object> notNull() {
    return Json.object("not", Json.object("type", "null"));
  }

  private static boolean refusesOnlyNull(Map<String, Object> schema) {
    Map<String, Object> asserted = new HashMap<>(schema);
    asserted.remove("$comment");
    return asserted.isEmpty() || asserted.equals(notNull());
  }

  /** Notes what the reader checks and no keyword can say. The compatibility diff reads these. */
  static void alsoChecked(Map<String, Object> schema, String what) {
    comment(schema, "Also checked: " + what);
  }

  static void comment(Map<String, Object> schema, String text) {
    schema.merge("$comment", text, (earlier, later) -> earlier + "; " + later);
  }

  /** Adds a keyword, under {@code allOf} if the schema has it already. */
  static void add(Map<String, Object> schema, String keyword, Object value) {
    Object earlier = schema.putIfAbsent(keyword, value);
    if (earlier != null && !earlier.equals(value)) {
      also(schema, Json.object(keyword, value));
    }
  }

  /** Adds a schema to another's {@code allOf}. */
  static void also(Map<String, Object> schema, Map<String, Object> further) {
    List<Object> all = new ArrayList<>();
    if (schema.get("allOf") instanceof List<?> earlier) {
      all.addAll(earlier);
    }
    all.add(further);
    schema.put("allOf", all);
  }

  /** Adds a paragraph to a keyword that holds text. */
  static void append(Map<String, Object> schema, String keyword, String text) {
    schema.merge(keyword, text, (earlier, later) -> earlier + "\n\n" + later);
  }

  static Map<String, Object> documented(Map<String, Object> schema, Doc doc) {
    Map<String, Object> result = Json.object();
    String description = doc.description();
    if (description != null) {
      result.put("description", description);
      Object own = schema.remove("description");
      if (own != null) {
        append(result, "description", own.toString());
      }
    }
    result.putAll(schema);
    doc.unenforced().forEach(rule -> comment(result, "Not enforced: " + rule));
    if (doc.deprecated()) {
      result.put("deprecated", true);
    }
    return result;
  }
}
