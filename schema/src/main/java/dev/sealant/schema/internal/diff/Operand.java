package dev.sealant.schema.internal.diff;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One version of a model: its input schema, and its real reader where that is at hand. */
public final class Operand {
  private final Term term;
  private final @Nullable Predicate<String> reader;

  /** Throws an {@code IllegalArgumentException} if the schema can't be understood. */
  public Operand(String schema, @Nullable Predicate<String> reader) {
    this.term = SchemaReader.read(schema);
    this.reader = reader;
  }

  Term term() {
    return term;
  }

  boolean hasReader() {
    return reader != null;
  }

  /** Whether this version takes the document. Only a schema can leave that open. */
  Evaluator.Truth accepts(Object document, String json, Budget budget) {
    return reader != null ? Evaluator.Truth.of(reader.test(json)) : schemaAccepts(document, budget);
  }

  /** It takes the checks that the schema names, but doesn't spell out, as passed. */
  Evaluator.Truth schemaAccepts(Object document, Budget budget) {
    return new Evaluator(budget, Evaluator.Truth.YES).test(term, document);
  }
}
