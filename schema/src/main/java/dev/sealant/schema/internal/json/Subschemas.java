package dev.sealant.schema.internal.json;

import dev.sealant.internal.report.Pointers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Knows which keywords hold schemas, in drafts 4 to 2020-12. */
public final class Subschemas {
  private static final Set<String> DIRECT =
      Set.of(
          "allOf",
          "anyOf",
          "oneOf",
          "not",
          "if",
          "then",
          "else",
          "items",
          "prefixItems",
          "additionalItems",
          "unevaluatedItems",
          "contains",
          "contentSchema",
          "additionalProperties",
          "unevaluatedProperties",
          "propertyNames");
  private static final Set<String> BY_NAME =
      Set.of(
          "properties",
          "patternProperties",
          "dependentSchemas",
          "dependencies",
          "$defs",
          "definitions");

  private Subschemas() {}

  /** A copy in which each schema object, innermost first, is replaced. The change may mutate it. */
  public static Map<String, Object> rewrite(
      Map<String, Object> schema, UnaryOperator<Map<String, Object>> change) {
    return change.apply(
        withChildren(
            schema,
            (step, child) -> {
              Map<String, Object> object = Json.asObject(child);
              return object == null ? child : rewrite(object, change);
            }));
  }

  /**
   * A copy in which each schema directly inside this one is replaced.
   *
   * @param change takes the child's pointer from this schema, and the child
   */
  public static Map<String, Object> withChildren(
      Map<String, Object> schema, BiFunction<String, Object, Object> change) {
    Map<String, Object> copy = new LinkedHashMap<>(schema);
    schema.forEach(
        (keyword, value) -> {
          String step = Pointers.step(keyword);
          Map<String, Object> members = Json.asObject(value);
          if (DIRECT.contains(keyword) && value instanceof List<?> children) {
            List<Object> changed = new ArrayList<>();
            children.forEach(each -> changed.add(change.apply(step + "/" + changed.size(), each)));
            copy.put(keyword, changed);
          } else if (DIRECT.contains(keyword)) {
            copy.put(keyword, change.apply(step, value));
          } else if (BY_NAME.contains(keyword) && members != null) {
            Map<String, Object> changed = new LinkedHashMap<>(members);
            // A list under "dependencies" names keys.
            changed.replaceAll(
                (name, child) ->
                    child instanceof List && keyword.equals("dependencies")
                        ? child
                        : change.apply(step + Pointers.step(name), child));
            copy.put(keyword, changed);
          }
        });
    return copy;
  }
}
