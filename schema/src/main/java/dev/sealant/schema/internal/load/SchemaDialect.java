package dev.sealant.schema.internal.load;

import dev.sealant.internal.report.Echo;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which keywords count, by draft, by vocabulary or by version of OpenAPI.
 *
 * @param draft 4, 6, 7, 2019 or 2020
 * @param assertsFormats whether its metaschema demands that formats are checked
 */
record SchemaDialect(int draft, Set<String> ignored, boolean assertsFormats) {
  /** For a schema that names no draft: 2020-12, and each other keyword where it appears. */
  static final SchemaDialect UNSTATED = new SchemaDialect(2020, Set.of(), false);

  private static final Pattern DRAFT =
      Pattern.compile("json-schema\\.org/draft(?:-0([3-7])|/(2019|2020)-\\d\\d)/");
  private static final String OPENAPI_ONLY = "nullable discriminator ";
  private static final String SINCE_2020 = "prefixItems $dynamicRef $dynamicAnchor ";
  private static final String SINCE_2019 =
      "unevaluatedProperties unevaluatedItems dependentRequired dependentSchemas minContains"
          + " maxContains $recursiveRef $recursiveAnchor ";
  private static final Map<String, String> VOCABULARIES =
      Map.of(
          "applicator",
          "allOf anyOf oneOf not if then else prefixItems items additionalItems contains properties"
              + " patternProperties additionalProperties propertyNames dependentSchemas ",
          "unevaluated",
          "unevaluatedProperties unevaluatedItems ",
          "validation",
          "type const enum multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength"
              + " maxLength pattern minItems maxItems uniqueItems minContains maxContains"
              + " minProperties maxProperties required dependentRequired ");

  /**
   * The dialect that a {@code $schema} names.
   *
   * @param metaschemas gives the JSON of a schema that is not a draft's own, if it is known
   */
  static SchemaDialect named(String uri, Function<String, @Nullable Object> metaschemas) {
    Matcher standard = DRAFT.matcher(uri);
    if (standard.find()) {
      return ofDraft(Integer.parseInt(standard.group(standard.group(1) == null ? 2 : 1)));
    } else if (metaschemas.apply(uri) instanceof Map<?, ?> meta) {
      SchemaDialect base = named(String.valueOf(meta.get("$schema")), unused -> null);
      return meta.get("$vocabulary") instanceof Map<?, ?> used ? base.limitedTo(used) : base;
    }
    return UNSTATED;
  }

  /** OpenAPI 3.0 builds on draft 4, and adds {@code nullable}, which 3.1 dropped for 2020-12. */
  static SchemaDialect ofOpenApi(String version) {
    return version.startsWith("3.0") || version.startsWith("2")
        ? new SchemaDialect(4, words(SINCE_2020 + SINCE_2019 + "id"), false)
        : new SchemaDialect(2020, words("nullable $recursiveRef $recursiveAnchor"), false);
  }

  boolean isOpenApi30() {
    return draft == 4 && !ignored.contains("nullable");
  }

  private static SchemaDialect ofDraft(int draft) {
    if (draft == 3) {
      throw new IllegalArgumentException("draft-03 is not supported. Use draft-04 or a later one.");
    }
    String ignored =
        OPENAPI_ONLY
            + (draft < 2020 ? SINCE_2020 : "$recursiveRef $recursiveAnchor ")
            + (draft < 2019 ? SINCE_2019 : "")
            + (draft < 7 ? "if then else " : "")
            + (draft < 6 ? "const contains propertyNames" : "");
    return new SchemaDialect(draft, words(ignored), false);
  }

  private SchemaDialect limitedTo(Map<?, ?> vocabularies) {
    Set<String> used = new HashSet<>();
    vocabularies.forEach(
        (key, required) -> {
          String uri = key.toString();
          if (DRAFT.matcher(uri).find()) {
            used.add(uri.substring(uri.lastIndexOf('/') + 1));
          } else if (Boolean.TRUE.equals(required) && !uri.contains("spec.openapis.org/")) {
            throw new IllegalArgumentException(
                "its metaschema requires the unknown vocabulary " + Echo.quoted(uri, 200) + ".");
          }
        });
    if (draft == 2019 && used.contains("applicator")) {
      used.add("unevaluated");
    }
    Set<String> more = new HashSet<>(ignored);
    VOCABULARIES.forEach((name, own) -> more.addAll(used.contains(name) ? Set.of() : words(own)));
    return new SchemaDialect(draft, more, used.contains("format-assertion"));
  }

  /** The keywords of a schema object that count. Until draft 7, none does beside a reference. */
  Map<String, Object> keywords(Map<String, Object> schema) {
    boolean refAlone = draft <= 7 && schema.containsKey("$ref");
    Map<String, Object> counted = new LinkedHashMap<>(schema);
    counted
        .keySet()
        .removeIf(keyword -> refAlone ? !keyword.equals("$ref") : ignored.contains(keyword));
    return counted;
  }

  private static Set<String> words(String spaced) {
    return Set.copyOf(Arrays.asList(spaced.split(" ")));
  }
}
