package dev.sealant.schema.internal.zod;

import dev.sealant.internal.json.Literal;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.regex.PortablePattern;
import dev.sealant.schema.internal.typescript.TsType;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Translates the JSON Schema of a scalar, and the keywords of constraints, into Zod. So a rule or a
 * format is described once, in JSON Schema, and both exports follow.
 */
final class ZodKeywords {
  private static final BigDecimal LAST_SAFE_INTEGER = BigDecimal.valueOf((1L << 53) - 1);
  private static final BigDecimal LAST_DOUBLE = BigDecimal.valueOf(Double.MAX_VALUE);
  private static final Set<String> ANNOTATIONS =
      Set.of(
          "$comment",
          "title",
          "description",
          "default",
          "examples",
          "deprecated",
          "readOnly",
          "writeOnly",
          "contentEncoding",
          "contentMediaType");

  private final Set<ZodHelper> helpers;

  ZodKeywords(Set<ZodHelper> helpers) {
    this.helpers = helpers;
  }

  ZodSchema schema(Map<String, Object> schema) {
    Map<String, Object> rest = new LinkedHashMap<>(schema);
    Object type = rest.remove("type");
    Object values = rest.containsKey("const") ? List.of(rest.get("const")) : rest.get("enum");
    ZodSchema base;
    if (values instanceof List<?> list && list.stream().allMatch(ZodKeywords::isLiteral)) {
      rest.keySet().removeAll(List.of("const", "enum"));
      base =
          ZodSchema.literals(list.stream().map(each -> new Literal((Serializable) each)).toList());
      return base.checked(otherChecks(rest));
    } else if (type == null && rest.get("anyOf") instanceof List<?> options) {
      rest.remove("anyOf");
      base = ZodSchema.union(options.stream().map(each -> schema(object(each))).toList());
    } else if ("string".equals(type) || "boolean".equals(type) || "number".equals(type)) {
      base = ZodSchema.of("z." + type + "()", String.valueOf(type));
    } else if ("integer".equals(type)) {
      base = ZodSchema.of(integer(rest), "number");
    } else {
      return ZodSchema.of(imported(schema), TsType.UNKNOWN);
    }
    return base.checked(type == null ? otherChecks(rest) : checks(rest));
  }

  private static boolean isLiteral(@Nullable Object value) {
    return value instanceof String || value instanceof Long || value instanceof Boolean;
  }

  /** Zod's own integers end at 2^53, and a {@code long} does not. */
  private static String integer(Map<String, Object> schema) {
    long safeBounds =
        Stream.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")
            .filter(
                keyword ->
                    schema.get(keyword) instanceof Number limit
                        && decimal(limit).abs().compareTo(LAST_SAFE_INTEGER) <= 0)
            .count();
    return safeBounds >= 2
        ? "z.int({ abort: true })"
        : "z.number().refine((value) => value % 1 === 0, { message: \"Expected an integer\", abort: true })";
  }

  /** The calls for these keywords, on a Zod string, number, array or record. */
  String checks(Map<String, Object> keywords) {
    StringBuilder calls = new StringBuilder();
    Map<String, Object> others = new LinkedHashMap<>();
    keywords.forEach(
        (keyword, value) -> {
          String call = check(keyword, value);
          if (call == null) {
            others.put(keyword, value);
          } else {
            calls.append(call);
          }
        });
    return calls + otherChecks(others);
  }

  private @Nullable String check(String keyword, Object value) {
    return switch (keyword) {
      case "type" -> "";
      case "minimum", "minLength", "minItems" -> bound("min", value);
      case "maximum", "maxLength", "maxItems" -> bound("max", value);
      case "exclusiveMinimum" -> bound("gt", value);
      case "exclusiveMaximum" -> bound("lt", value);
      case "multipleOf" -> bound("multipleOf", value);
      case "pattern" -> ".regex(" + regex(value.toString()) + ")";
      case "minProperties" -> refine("Object.keys(value).length >= " + value, "Too few keys");
      case "maxProperties" -> refine("Object.keys(value).length <= " + value, "Too many keys");
      case "format" ->
          value.equals("date") || value.equals("date-time")
              ? ".refine(" + ZodHelper.DAY_EXISTS.addTo(helpers) + ", \"No such day\")"
              : "";
      case "allOf" ->
          ((List<?>) value)
              .stream().map(each -> checks(object(each))).collect(Collectors.joining());
      default -> null;
    };
  }

  /** The calls for these keywords on any schema, whether or not it has methods for them. */
  String otherChecks(Map<String, Object> keywords) {
    Map<String, Object> rest = new LinkedHashMap<>(keywords);
    rest.keySet().removeAll(ANNOTATIONS);
    String calls = "";
    if (rest.get("not") instanceof Map<?, ?> refused) {
      rest.remove("not");
      calls = refine("!" + schema(object(refused)).accepts("value"), "Not allowed here");
    }
    if (rest.keySet().stream().allMatch("type"::equals)) {
      return calls;
    }
    boolean alternatives = rest.keySet().equals(Set.of("anyOf"));
    ZodSchema others = alternatives ? schema(rest) : ZodSchema.of(imported(rest), TsType.UNKNOWN);
    return calls + refine(others.accepts("value"), "Invalid value");
  }

  /** What only a user's own schema can hold is left to Zod's importer. */
  static String imported(Map<String, Object> schema) {
    return "z.fromJSONSchema(" + Json.compact(schema) + ")";
  }

  static String refine(String condition, String message) {
    return ".refine((value) => " + condition + ", " + Json.quoted(message) + ")";
  }

  private static String bound(String method, Object limit) {
    // JavaScript has no finite number beyond this one, and Zod refuses the infinite ones.
    boolean always = decimal(limit).abs().compareTo(LAST_DOUBLE) == 0;
    return always ? "" : "." + method + "(" + Json.compact(limit) + ")";
  }

  /** A regular expression literal. In JavaScript, {@code $} is the very end of the text. */
  static String regex(String pattern) {
    String end = PortablePattern.END + "$";
    String source =
        pattern.endsWith(end)
            ? pattern.substring(0, pattern.length() - end.length()) + "$"
            : pattern;
    StringBuilder literal = new StringBuilder("/");
    boolean escaped = false;
    for (int i = 0; i < source.length(); i++) {
      char next = source.charAt(i);
      if (next < ' ' || next == 0x2028 || next == 0x2029) {
        literal.append(escaped ? "u" : "\\u").append(Integer.toHexString(0x10000 | next), 1, 5);
      } else {
        literal.append(next == '/' && !escaped ? "\\/" : next);
      }
      escaped = next == '\\' && !escaped;
    }
    return literal.append(source.isEmpty() ? "(?:)/u" : "/u").toString();
  }

  private static BigDecimal decimal(Object number) {
    return new BigDecimal(number.toString());
  }

  private static Map<String, Object> object(@Nullable Object schema) {
    Map<String, Object> object = Json.asObject(schema);
    return object != null
        ? object
        : Boolean.TRUE.equals(schema) ? Map.of() : Map.of("not", Map.of());
  }
}
