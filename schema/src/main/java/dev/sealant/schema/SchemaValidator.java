package dev.sealant.schema;

import dev.sealant.Issue;
import dev.sealant.schema.internal.validate.LoadedSchema;
import java.nio.file.Path;
import java.util.List;

/**
 * Checks documents against a JSON Schema, with no Java model, and reports issues as the reader
 * does: one for one fault, about the variant that the sender meant.
 *
 * <pre>{@code
 * SchemaValidator payments = SchemaValidator.of(Path.of("payment.schema.json"));
 * for (Issue issue : payments.issues(json)) {
 *   System.out.println(issue);
 * }
 * }</pre>
 *
 * <p>It reads drafts 4 to 2020-12, and asserts formats. It refuses a schema that uses {@code
 * unevaluatedProperties}, {@code unevaluatedItems}, {@code minContains}, {@code maxContains} or a
 * dynamic reference. It never fetches anything from a network. It is immutable and thread-safe.
 */
public final class SchemaValidator {
  private final LoadedSchema schema;

  private SchemaValidator(LoadedSchema schema) {
    this.schema = schema;
  }

  /**
   * Returns a validator for the schema in this text.
   *
   * @throws IllegalArgumentException if the schema is malformed, has a keyword that is not
   *     supported, or refers to anything outside itself
   */
  public static SchemaValidator of(String schemaJson) {
    return new SchemaValidator(LoadedSchema.of(schemaJson));
  }

  /**
   * Returns a validator for the schema in this file, which may refer to others by relative paths.
   *
   * @throws IllegalArgumentException if a schema is malformed, has a keyword that is not supported,
   *     or refers to something remote
   * @throws java.io.UncheckedIOException if a file cannot be read
   */
  public static SchemaValidator of(Path schemaFile) {
    return new SchemaValidator(LoadedSchema.of(schemaFile));
  }

  /**
   * Returns the issues of this document in its order; none if it is valid. Malformed JSON and
   * repeated keys are issues too. After 100 of them, the last has the code {@code limit}.
   */
  public List<Issue> issues(String json) {
    return schema.check(json);
  }

  /** Returns the issues of the document in these bytes, as {@link #issues(String)} does. */
  public List<Issue> issues(byte[] json) {
    return schema.check(json);
  }
}
