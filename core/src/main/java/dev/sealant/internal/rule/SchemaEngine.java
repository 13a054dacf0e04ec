package dev.sealant.internal.rule;

import dev.sealant.Issue;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates JSON Schema for {@code @Satisfies}. It is a service that the schema module provides.
 * Values are maps, lists, strings, numbers, booleans and null.
 */
public interface SchemaEngine {
  /** A schema that is ready for use on any thread. Only its engine looks inside. */
  interface Loaded {}

  /** Checks the parts of one document, and remembers what it has found out about each. */
  interface Evaluation {
    /** Throws {@link TooCostly} if finding out would take too long. */
    boolean accepts(Loaded schema, @Nullable Object value);

    /** The issues of a value, with pointers that start at it. */
    List<Issue> issues(Loaded schema, @Nullable Object value);
  }

  /**
   * Loads a schema whose references are the names of other schemas.
   *
   * @throws IllegalArgumentException if it is faulty
   */
  Loaded load(Map<String, Object> keywords, Map<String, SchemaRule.Referenced> referenced);

  Evaluation newEvaluation();
}
