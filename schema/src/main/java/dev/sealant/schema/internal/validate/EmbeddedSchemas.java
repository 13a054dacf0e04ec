package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.rule.SchemaEngine;
import dev.sealant.internal.rule.SchemaRule;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.model.Subschema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates the schemas that a model carries in {@code @Satisfies}, for core's reader. */
public final class EmbeddedSchemas implements SchemaEngine {
  /** These would mean something else inside an exported schema. */
  private static final Set<String> MISPLACED =
      Set.of("$id", "$schema", "$anchor", "$dynamicAnchor", "$dynamicRef", "$recursiveRef");

  private record Root(Subschema schema) implements Loaded {}

  /** For the service loader. */
  public EmbeddedSchemas() {}

  @Override
  public Loaded load(Map<String, Object> keywords, Map<String, SchemaRule.Referenced> referenced) {
    Map<String, Object> definitions = Json.object();
    referenced.forEach((name, each) -> definitions.put(name, linked(each.keywords(), referenced)));
    Map<String, Object> document = linked(keywords, referenced);
    document.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    document.put("$defs", definitions);
    return new Root(new SchemaLoader().open(Json.compact(document)).root());
  }

  private static Map<String, Object> linked(Map<String, Object> keywords, Map<String, ?> known) {
    return Subschemas.rewrite(
        keywords,
        part -> {
          for (String keyword : part.keySet()) {
            if (MISPLACED.contains(keyword)) {
              throw new IllegalArgumentException(keyword + " has no place in it.");
            }
          }
          if (part.get("$ref") instanceof String name) {
            if (!known.containsKey(name)) {
              throw new IllegalArgumentException(
                  "the $ref " + Echo.quoted(name) + " names no class among its refs.");
            }
            part.put("$ref", "#/$defs/" + name);
          }
          return part;
        });
  }

  @Override
  public Evaluation newEvaluation() {
    SchemaEvaluator evaluator = new SchemaEvaluator();
    return new Evaluation() {
      @Override
      public boolean accepts(Loaded schema, @Nullable Object value) {
        return evaluator.fitsAtAnyDepth(((Root) schema).schema(), value);
      }

      @Override
      public List<Issue> issues(Loaded schema, @Nullable Object value) {
        return evaluator.issues(((Root) schema).schema(), value, () -> new PlacedValue(value));
      }
    };
  }
}
