package dev.sealant.schema.internal.validate;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.Option;
import dev.sealant.schema.internal.json.Json;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a subschema says of a value before anything inside the value is looked at. */
final class Outlines {
  private Outlines() {}

  /** The kinds of value that it may accept. */
  static Set<Kind> kinds(Subschema schema) {
    Set<Kind> kinds = Kind.all();
    for (Subschema part : schema.conjuncts()) {
      if (part.isNothing()) {
        kinds.clear();
      } else if (part.has("type")) {
        kinds.retainAll(types(part));
      } else if (part.has("const") || part.has("enum")) {
        kinds.retainAll(values(part).stream().map(Outlines::kind).toList());
      }
      if (!part.branches().isEmpty()) {
        kinds.retainAll(part.branches().stream().flatMap(each -> kinds(each).stream()).toList());
      }
    }
    return kinds;
  }

  /** The kinds that its own {@code type} names. */
  static Set<Kind> types(Subschema schema) {
    Object type = schema.get("type");
    return (type instanceof List<?> several ? several : Collections.singletonList(type))
        .stream()
            .map(name -> "integer".equals(name) ? "number" : String.valueOf(name))
            .map(name -> Kind.valueOf(name.toUpperCase(Locale.ROOT)))
            .collect(Collectors.toSet());
  }

  /** The values that it lists, as choices for a message; none if it lists none. */
  static List<Option> literals(Subschema schema) {
    for (Subschema part : schema.conjuncts()) {
      List<Option> options =
          part.has("const") || part.has("enum")
              ? values(part).stream().map(Outlines::option).toList()
              : literals(part.branches());
      if (!options.isEmpty()) {
        return options;
      }
    }
    return List.of();
  }

  static List<Option> literals(List<Subschema> schemas) {
    return schemas.stream().flatMap(each -> literals(each).stream()).distinct().toList();
  }

  /** The schema that it has for a named key, or for a position. */
  static @Nullable Subschema part(Subschema schema, Object keyOrIndex) {
    for (Subschema each : schema.conjuncts()) {
      Subschema part =
          keyOrIndex instanceof Integer index
              ? (each.get("items") instanceof List ? each.item(index) : null)
              : each.members("properties").get(keyOrIndex.toString());
      if (part != null) {
        return part;
      }
    }
    return null;
  }

  /** The keys that it names. */
  static List<String> keys(Subschema schema) {
    return schema.conjuncts().stream()
        .flatMap(each -> each.members("properties").keySet().stream())
        .distinct()
        .toList();
  }

  /** The key whose presence is all that it asks for: one of a field's spellings. */
  static @Nullable String presence(Subschema schema) {
    Subschema negated = schema.child("not");
    if (negated != null && negated.has("propertyNames") && schema.has("title")) {
      return schema.name();
    }
    boolean alone = Stream.of("type", "properties", "allOf").noneMatch(schema::has);
    return alone && schema.required().size() == 1 ? schema.required().get(0) : null;
  }

  private static List<?> values(Subschema schema) {
    return !schema.has("const") && schema.get("enum") instanceof List<?> values
        ? values
        : Collections.singletonList(schema.get("const"));
  }

  private static Kind kind(@Nullable Object value) {
    if (value instanceof Map || value instanceof List) {
      return value instanceof Map ? Kind.OBJECT : Kind.ARRAY;
    } else if (value instanceof String || value instanceof Number) {
      return value instanceof String ? Kind.STRING : Kind.NUMBER;
    }
    return value == null ? Kind.NULL : Kind.BOOLEAN;
  }

  private static Option option(@Nullable Object value) {
    String text = value instanceof String string ? string : Json.compact(value);
    Serializable key = value instanceof Boolean bool ? bool : text;
    if (value instanceof Number && text.matches("-?\\d{1,18}")) {
      key = Long.valueOf(text);
    }
    return Option.of(new Literal(key), text);
  }
}
