package dev.sealant.generator.internal.mapping;

import dev.sealant.generator.internal.analysis.Cases;
import dev.sealant.generator.internal.plan.Documentation;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a schema says in words: its name, its title and its documentation. */
public final class SchemaWords {
  private static final int MOST_TITLE_WORDS = 4;

  /** The ends of the pointers at which a schema is part of another, and so has no name. */
  private static final Pattern INLINE =
      Pattern.compile(
          "(?s).*(?:#|/(?:items|additionalItems|unevaluatedItems|contains|not|if|then|else"
              + "|additionalProperties|unevaluatedProperties|propertyNames|schema|discriminator"
              + "|(?:properties|patternProperties|dependen\\w+)/[^/]*"
              + "|(?:allOf|anyOf|oneOf|items|prefixItems|nullable)/[0-9]+))");

  private static final Pattern KIND =
      Pattern.compile("(?i)string|number|integer|boolean|array|object");

  private SchemaWords() {}

  /** Whether it is a definition, or a member of a home-made group of them. */
  static boolean hasName(Subschema schema) {
    return schema.isDefinition() || !INLINE.matcher(schema.location()).matches();
  }

  /** The key of a definition. For a whole file: its title if that is short, or else its name. */
  public static String name(Subschema schema) {
    String location = schema.location();
    if (location.endsWith("#")) {
      return Objects.requireNonNullElse(shortTitle(schema), schema.name());
    }
    return schema.isDefinition()
        ? schema.name()
        : location.substring(location.lastIndexOf('/') + 1);
  }

  /** A title that can serve as a name. Many are whole sentences. */
  public static @Nullable String shortTitle(Subschema schema) {
    String title = schema.text("title");
    return title == null
            || title.isBlank()
            || KIND.matcher(title).matches()
            || title.split("\\s+", -1).length > MOST_TITLE_WORDS
        ? null
        : title;
  }

  /** The documentation in the first of these schemas that has each piece. */
  static Documentation documentation(List<Subschema> schemas) {
    String description = null;
    String defaultJson = null;
    boolean deprecated = false;
    for (Subschema schema : schemas) {
      if (description == null) {
        description = schema.text("description");
      }
      String title = schema.text("title");
      if (description == null
          && title != null
          && title.contains(" ")
          && shortTitle(schema) == null) {
        description = title;
      }
      if (schema.source() instanceof Map<?, ?> source) {
        if (defaultJson == null && source.containsKey("default")) {
          defaultJson = Json.compact(source.get("default"));
        }
        deprecated |= Boolean.TRUE.equals(source.get("deprecated"));
      }
    }
    return new Documentation(description, defaultJson, deprecated);
  }

  /** The documentation where a value is used. It may stand in the branch that is not null. */
  static Documentation documentation(Cases cases) {
    List<Subschema> schemas = new ArrayList<>(cases.schemas().heads());
    if (cases.list().size() == 1) {
      schemas.addAll(cases.list().get(0).schemas().heads());
    }
    return documentation(schemas);
  }
}
