package dev.sealant.schema.internal.export;

import dev.sealant.Panic;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a schema in the subset that language models are held to: {@code anyOf}, closed objects
 * and the keywords of a profile. It notes what it had to leave out, and what it can't describe.
 */
final class StructuredOutput {
  private static final Set<String> ANNOTATIONS =
      Set.of(
          "title",
          "default",
          "deprecated",
          "readOnly",
          "writeOnly",
          "contentEncoding",
          "contentMediaType");

  /** A bound beyond this is that of a Java type, and tells a model nothing. */
  private static final BigDecimal VAST = BigDecimal.valueOf(Integer.MAX_VALUE);

  private final Profile profile;
  private final List<String> omissions = new ArrayList<>();
  private final List<String> obstacles = new ArrayList<>();

  StructuredOutput(Profile profile) {
    this.profile = profile;
  }

  List<String> omissions() {
    return List.copyOf(omissions);
  }

  Map<String, Object> rewrite(String name, Map<String, Object> schema) {
    Map<String, Object> result = part(name, schema);
    if (obstacles.isEmpty()) {
      new ProviderLimits(name, result, omissions, obstacles).apply(profile);
    }
    if (!obstacles.isEmpty()) {
      throw new Panic(
          profile.title() + " cannot express " + name + ":\n  " + String.join("\n  ", obstacles));
    }
    return result;
  }

  private Map<String, Object> part(String place, Map<String, Object> original) {
    String obstacle = obstacle(original);
    if (obstacle != null) {
      obstacles.add(place + ": " + obstacle);
      return original;
    }
    Map<String, Object> part = new LinkedHashMap<>(original);
    if (part.containsKey("oneOf")) {
      SchemaSyntax.add(part, "anyOf", part.remove("oneOf"));
    }
    if (part.containsKey("const")) {
      part.put("enum", Collections.singletonList(part.remove("const")));
    }
    Map<String, Object> properties = Json.asObject(part.get("properties"));
    if (properties != null) {
      requireKeys(part, properties);
      part.put("additionalProperties", false);
    }
    part.keySet().removeAll(ANNOTATIONS);
    for (Map.Entry<String, Object> entry : new LinkedHashMap<>(part).entrySet()) {
      if (!profile.takes(entry.getKey(), entry.getValue())) {
        leaveOut(place, part, entry.getKey(), entry.getValue());
      }
    }
    return Draft7.referenceAlone(
        Subschemas.withChildren(part, (step, child) -> child(place, step, child)), "anyOf");
  }

  /** A model says "nothing" in one way: by null where every key is required, or else by absence. */
  private void requireKeys(Map<String, Object> object, Map<String, Object> properties) {
    if (profile.requiresEveryKey()) {
      object.put("required", List.copyOf(properties.keySet()));
      return;
    }
    List<?> needed = object.get("required") instanceof List<?> keys ? keys : List.of();
    List<String> required = new ArrayList<>();
    Map<String, Object> changed = new LinkedHashMap<>(properties);
    properties.forEach(
        (key, value) -> {
          Map<String, Object> schema = Objects.requireNonNull(Json.asObject(value));
          // A tag that may be left out would make its variant fit where another is meant.
          if (needed.contains(key)
              || (schema.get("enum") instanceof List<?> tags && tags.size() == 1)) {
            required.add(key);
          } else {
            changed.put(key, SchemaSyntax.withoutNull(schema));
          }
        });
    object.put("properties", changed);
    object.put("required", required);
  }

  private void leaveOut(String place, Map<String, Object> part, String keyword, Object value) {
    part.remove(keyword);
    boolean lower = keyword.equals("exclusiveMinimum");
    if ((lower || keyword.equals("exclusiveMaximum")) && profile.takes("minimum", value)) {
      BigDecimal limit = new BigDecimal(value.toString());
      boolean integer = String.valueOf(part.get("type")).contains("integer");
      BigDecimal next =
          lower
              ? limit.setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE)
              : limit.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
      part.put(lower ? "minimum" : "maximum", integer ? next : limit);
      if (integer) {
        return;
      }
    } else if (keyword.equals("pattern")) {
      // Without its tests for an early end, the pattern of a duration still says nearly all.
      String wider = value.toString().replace("(?!$)", "");
      if (profile.takes(keyword, wider)) {
        part.put(keyword, wider);
      }
    }
    String rule =
        keyword.equals("$comment") ? String.valueOf(value) : keyword + ": " + Json.compact(value);
    omissions.add(place + ": not enforced: " + rule);
    // The model can still be told, though it can't be forced.
    if (!(value instanceof BigDecimal bound && bound.abs().compareTo(VAST) >= 0)) {
      SchemaSyntax.append(part, "description", rule);
    }
  }

  private Object child(String place, String step, Object child) {
    Map<String, Object> schema = Json.asObject(child);
    return schema == null ? child : part(placeOf(place, step), schema);
  }

  /** What a message calls the schema one step inside another, such as {@code Order.lines[]}. */
  static String placeOf(String parent, String step) {
    String last = step.substring(step.lastIndexOf('/') + 1);
    if (step.startsWith("/$defs/")) {
      return last;
    } else if (step.startsWith("/properties/")) {
      return parent + "." + last;
    }
    return step.equals("/items") ? parent + "[]" : parent;
  }

  private @Nullable String obstacle(Map<String, Object> part) {
    Object type = part.get("type");
    List<?> types = type instanceof List<?> several ? several : Collections.singletonList(type);
    boolean map = profile.takesMapsAndTuples() && part.containsKey("additionalProperties");
    boolean tuple = profile.takesMapsAndTuples() && part.containsKey("prefixItems");
    if (types.contains("object") && !part.containsKey("properties") && !map) {
      return "a map has no fixed keys. Use a list of records with a key and a value.";
    } else if (types.contains("object")
        && (part.containsKey("allOf") || part.containsKey("$comment"))) {
      return "the mapper binds this variant, so its keys are not known. Use a record.";
    } else if (types.contains("array") && !part.containsKey("items") && !tuple) {
      return "a tuple's positions cannot differ. Use an object layout.";
    } else if (Json.object().equals(part.get("not"))) {
      return "there is no value to choose from.";
    } else if (Stream.of("type", "$ref", "anyOf", "oneOf", "enum", "const")
        .noneMatch(part::containsKey)) {
      return "any JSON is allowed here. Use a record or, for a type with its own deserializer,"
          + " give its schema with customType.";
    }
    return null;
  }
}
