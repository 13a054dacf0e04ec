package dev.sealant.schema.internal.export;

import dev.sealant.internal.rule.SchemaRule;
import dev.sealant.schema.internal.json.Subschemas;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Puts the schema of a {@code @Satisfies} into an export, with the schemas that it refers to. */
final class EmbeddedKeywords {
  /** These mean the same beside any other keywords. */
  private static final Set<String> INDEPENDENT =
      Set.of("format", "pattern", "multipleOf", "uniqueItems", "minProperties", "maxProperties");

  private static final String NAME = "Satisfies";

  private final Dialect dialect;
  private final Map<Class<?>, String> names = new HashMap<>();
  private final Map<String, Object> definitions = new TreeMap<>();

  EmbeddedKeywords(Dialect dialect) {
    this.dialect = dialect;
  }

  /** The schemas that were referred to. Each name has a dot, which no type's definition has. */
  Map<String, Object> definitions() {
    return definitions;
  }

  static boolean isDefinition(String name) {
    return name.startsWith(NAME + ".");
  }

  /**
   * Takes the embedded schemas out of one, for a dialect that lacks keywords. Dropping only those
   * would refuse valid values, under a {@code not} or a {@code oneOf}.
   */
  static Map<String, Object> without(Map<String, Object> schema) {
    if (schema.get("allOf") instanceof List<?> all) {
      List<?> others =
          all.stream()
              .filter(
                  each -> !(each instanceof Map<?, ?> part && NAME.equals(part.get("$comment"))))
              .toList();
      schema.compute("allOf", (keyword, before) -> others.isEmpty() ? null : others);
    }
    return schema;
  }

  void add(
      Map<String, Object> schema,
      Map<String, Object> keywords,
      Map<String, SchemaRule.Referenced> referenced) {
    if (INDEPENDENT.containsAll(keywords.keySet())) {
      keywords.forEach((keyword, value) -> SchemaSyntax.add(schema, keyword, value));
    } else if (dialect == Dialect.STRUCTURED_OUTPUT) {
      SchemaSyntax.alsoChecked(schema, String.join(", ", keywords.keySet()));
    } else {
      Map<String, Object> further = linked(keywords, referenced);
      further.put("$comment", NAME);
      SchemaSyntax.also(schema, further);
      for (SchemaRule.Referenced each : referenced.values()) {
        definitions.computeIfAbsent(name(each), unused -> linked(each.keywords(), referenced));
      }
    }
  }

  private Map<String, Object> linked(
      Map<String, Object> keywords, Map<String, SchemaRule.Referenced> referenced) {
    return Subschemas.rewrite(
        keywords,
        part -> {
          if (part.get("$ref") instanceof String name) {
            part.put("$ref", dialect.reference(name(Objects.requireNonNull(referenced.get(name)))));
          }
          return part;
        });
  }

  private String name(SchemaRule.Referenced schema) {
    String name = names.get(schema.carrier());
    if (name == null) {
      String brief = NAME + "." + schema.carrier().getSimpleName();
      name = names.containsValue(brief) ? NAME + "." + schema.carrier().getName() : brief;
      name = name.replaceAll("[^\\w.]", "-");
      names.put(schema.carrier(), name);
    }
    return name;
  }
}
