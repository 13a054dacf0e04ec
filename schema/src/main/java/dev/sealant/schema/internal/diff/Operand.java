package dev.sealant.schema.internal.diff;

import dev.sealant.internal.rule.TooCostly;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.validate.SchemaEvaluator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One version of a model: its input schema, and its real reader where that is at hand. */
public record Operand(Subschema schema, @Nullable Predicate<String> reader) {
  /** Whether this version takes the document. Only a schema can leave that open. */
  Truth accepts(Object document, String json) {
    return reader != null ? Truth.of(reader.test(json)) : schemaAccepts(document);
  }

  /** It takes the checks that the schema names, but doesn't spell out, as passed. */
  Truth schemaAccepts(Object document) {
    try {
      return Truth.of(SchemaEvaluator.accepts(schema, document));
    } catch (TooCostly e) {
      return Truth.MAYBE;
    }
  }
}
