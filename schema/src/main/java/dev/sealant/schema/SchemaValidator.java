package dev.sealant.schema;

import dev.sealant.Issue;
import dev.sealant.schema.internal.load.SchemaFile;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.model.Subschema;
import dev.sealant.schema.internal.validate.DocumentCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
 * <p>It reads all of drafts 4 to 2020-12 and the schemas of OpenAPI, and asserts formats. It never
 * fetches anything from a network. It is immutable and thread-safe.
 */
public final class SchemaValidator {
  final Subschema schema;

  private SchemaValidator(Subschema schema) {
    this.schema = schema;
  }

  /**
   * Returns a validator for the schema in this text.
   *
   * @throws IllegalArgumentException if the schema is malformed, or refers outside itself
   */
  public static SchemaValidator of(String schemaJson) {
    return builder().build(schemaJson);
  }

  /**
   * Returns a validator for the schema in this file, which may refer to others by relative paths.
   *
   * @throws IllegalArgumentException if a schema is malformed, or refers to something remote
   * @throws java.io.UncheckedIOException if a file cannot be read
   */
  public static SchemaValidator of(Path schemaFile) {
    return builder().build(schemaFile);
  }

  /** Returns a builder, for a schema that refers to others or is one of many in its file. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the issues of this document in its order; none if it is valid. Malformed JSON and
   * repeated keys are issues too. After 100 of them, the last has the code {@code limit}.
   */
  public List<Issue> issues(String json) {
    return DocumentCheck.issues(schema, json);
  }

  /** Returns the issues of the document in these bytes, as {@link #issues(String)} does. */
  public List<Issue> issues(byte[] json) {
    return DocumentCheck.issues(schema, json);
  }

  /**
   * Says how a schema is loaded. Files are read by {@code build}, which throws as {@code of} does.
   * A file whose name ends in {@code .yaml} or {@code .yml} needs snakeyaml-engine.
   *
   * <pre>{@code
   * SchemaValidator pets =
   *     SchemaValidator.builder().schemas(Path.of("common")).type("Pet").build(Path.of("api.json"));
   * }</pre>
   */
  public static final class Builder {
    private final List<Consumer<SchemaLoader>> settings = new ArrayList<>();
    private @Nullable String type;

    private Builder() {}

    /** Makes the schemas in and below a folder known by their {@code $id} and their path. */
    public Builder schemas(Path folder) {
      return with(loader -> loader.folder(folder));
    }

    /** Makes one schema known by this address, and by its {@code $id}. */
    public Builder schema(String uri, String schemaJson) {
      return with(loader -> loader.add(uri, schemaJson));
    }

    /**
     * Picks a schema by its name in an OpenAPI document or in {@code $defs}, or by {@code
     * #/pointer}.
     */
    public Builder type(String name) {
      type = Objects.requireNonNull(name, "name");
      return this;
    }

    /** With false, {@code format} is only an annotation. */
    public Builder assertFormats(boolean asserted) {
      return with(loader -> loader.assertFormats(asserted));
    }

    /** Sets the {@code $schema} of schemas that have none. */
    public Builder defaultDraft(String uri) {
      return with(loader -> loader.defaultDraft(uri));
    }

    /** Returns a validator for the schema in this text. */
    public SchemaValidator build(String schemaJson) {
      return load(loader -> loader.open(schemaJson));
    }

    /** Returns a validator for the schema in this file. */
    public SchemaValidator build(Path schemaFile) {
      return load(loader -> loader.open(schemaFile));
    }

    private Builder with(Consumer<SchemaLoader> setting) {
      settings.add(setting);
      return this;
    }

    private SchemaValidator load(Function<SchemaLoader, SchemaFile> opening) {
      SchemaLoader loader = new SchemaLoader();
      settings.forEach(setting -> setting.accept(loader));
      SchemaFile file = opening.apply(loader);
      return new SchemaValidator(type == null ? file.root() : file.definition(type));
    }
  }
}
