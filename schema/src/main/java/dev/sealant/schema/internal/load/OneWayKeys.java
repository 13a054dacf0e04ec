package dev.sealant.schema.internal.load;

import dev.sealant.schema.internal.model.Keywords;
import dev.sealant.schema.internal.model.Subschema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * In OpenAPI 3.0, a {@code readOnly} key is required only in responses, and a {@code writeOnly} one
 * only in requests. A schema does not know which it is given, so it requires neither.
 */
final class OneWayKeys {
  private OneWayKeys() {}

  static void release(Subschema schema) {
    Keywords own = schema.keywords();
    Keywords.ForObjects old = own.objects();
    List<Subschema> parts = withParts(schema);
    List<String> required = old.required().stream().filter(key -> !isOneWay(parts, key)).toList();
    if (required.size() < old.required().size()) {
      schema.define(
          own.with(
              new Keywords.ForObjects(
                  old.size(),
                  old.properties(),
                  old.patternProperties(),
                  old.additional(),
                  old.unevaluated(),
                  old.propertyNames(),
                  required,
                  old.dependents())));
    }
  }

  private static boolean isOneWay(List<Subschema> parts, String key) {
    return parts.stream()
        .map(part -> part.keywords().objects().properties().get(key))
        .filter(Objects::nonNull)
        .flatMap(property -> withParts(property).stream())
        .anyMatch(
            part ->
                part.source() instanceof Map<?, ?> json
                    && (Boolean.TRUE.equals(json.get("readOnly"))
                        || Boolean.TRUE.equals(json.get("writeOnly"))));
  }

  /** Not by its outline, which would keep what the keywords said before this change. */
  private static List<Subschema> withParts(Subschema schema) {
    List<Subschema> all = new ArrayList<>(List.of(schema));
    Set<Subschema> seen = new HashSet<>(all);
    for (int i = 0; i < all.size(); i++) {
      all.get(i).keywords().inPlace().always().stream().filter(seen::add).forEach(all::add);
    }
    return all;
  }
}
