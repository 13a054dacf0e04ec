package dev.sealant.generator.internal.analysis;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.model.Subschema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Small schemas that narrow a case. Equal ones are one object, so a case met twice is the same. */
final class MadeUpSchemas {
  private final Map<String, Subschema> byJson = new HashMap<>();
  private final Set<Subschema> all = new HashSet<>();

  boolean contains(Subschema schema) {
    return all.contains(schema);
  }

  /** An object whose key, if it is there, fits these keywords. */
  Subschema withMember(String key, Map<String, Object> keywords) {
    return of(Json.object("type", "object", "properties", Map.of(key, keywords)));
  }

  Subschema ofKinds(Set<Kind> kinds) {
    return of(Map.of("type", CheckSchemas.type(kinds, false)));
  }

  private Subschema of(Map<String, Object> keywords) {
    Subschema schema =
        byJson.computeIfAbsent(
            Json.compact(keywords), json -> new SchemaLoader().open(json).root());
    all.add(schema);
    return schema;
  }
}
