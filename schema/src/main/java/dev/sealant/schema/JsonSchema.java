package dev.sealant.schema;

import dev.sealant.schema.internal.export.EveritSchemas;
import dev.sealant.schema.internal.export.ForeignSchemas;
import dev.sealant.schema.internal.export.Profile;
import dev.sealant.schema.internal.export.SchemaDocument;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.shape.Shape;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Exports a shape as a JSON Schema. The input schema accepts what the reader accepts.
 *
 * <pre>{@code
 * Shape shape = Sealant.validator(mapper, Payment.class).shape();
 * String input = JsonSchema.of(shape).toJson();
 * String output = JsonSchema.of(shape).output().draft(JsonSchema.Draft.DRAFT_7).toJson();
 * }</pre>
 *
 * <p>It is immutable and thread-safe: each setting gives a new exporter. The same model gives the
 * same bytes on every run.
 */
public final class JsonSchema {
  /** The versions of JSON Schema that can be written. Later releases may add to them. */
  public enum Draft {
    /** Draft-07, the newest that everit loads. */
    DRAFT_7,
    /** Draft 2020-12, the default. */
    DRAFT_2020_12
  }

  /** The providers whose rules for structured output are known. Later releases may add to them. */
  public enum Provider {
    /** OpenAI's strict {@code json_schema} format, and its strict function parameters. */
    OPENAI,
    /** Anthropic's JSON outputs and strict tool use. */
    ANTHROPIC,
    /** Gemini's {@code responseJsonSchema}. */
    GEMINI
  }

  private final Shape shape;
  private final Draft draft;
  private final boolean output;
  private final @Nullable Profile profile;
  private final ForeignSchemas foreign;

  private JsonSchema(
      Shape shape, Draft draft, boolean output, @Nullable Profile profile, ForeignSchemas foreign) {
    if (output && profile != null) {
      throw new IllegalStateException(
          "A model's structured output is the reader's input: don't combine it with output().");
    }
    this.shape = Objects.requireNonNull(shape, "shape");
    this.draft = Objects.requireNonNull(draft, "draft");
    this.output = output;
    this.profile = profile;
    this.foreign = foreign;
  }

  /** Returns an exporter of this shape's input schema, in draft 2020-12. */
  public static JsonSchema of(Shape shape) {
    return new JsonSchema(shape, Draft.DRAFT_2020_12, false, null, ForeignSchemas.NONE);
  }

  /** Returns an exporter that writes this draft. */
  public JsonSchema draft(Draft newDraft) {
    return new JsonSchema(shape, newDraft, output, profile, foreign);
  }

  /**
   * Returns an exporter of what the mapper writes. That schema has no aliases, and its objects are
   * open, so that a client survives a new field.
   */
  public JsonSchema output() {
    return new JsonSchema(shape, draft, true, profile, foreign);
  }

  /**
   * Returns an exporter for a language model's structured output: unions are {@code anyOf}, objects
   * are closed and every key is required. The reader takes whatever that schema accepts, apart from
   * its {@link #limitations}. A shape with a map, a tuple or free-form JSON cannot be exported so.
   */
  public JsonSchema structuredOutput() {
    return new JsonSchema(shape, draft, output, Profile.GENERAL, foreign);
  }

  /**
   * As {@link #structuredOutput()}, within the keywords, recursion and sizes that one provider
   * documents. What had to go is in {@link #limitations}, and the reader still checks it.
   *
   * <pre>{@code
   * JsonSchema schema = JsonSchema.of(shape).structuredOutput(JsonSchema.Provider.ANTHROPIC);
   * }</pre>
   */
  public JsonSchema structuredOutput(Provider provider) {
    Profile chosen =
        switch (provider) {
          case OPENAI -> Profile.OPENAI;
          case ANTHROPIC -> Profile.ANTHROPIC;
          case GEMINI -> Profile.GEMINI;
        };
    return new JsonSchema(shape, draft, output, chosen, foreign);
  }

  /**
   * Returns an exporter that knows the JSON of a bean, or of a type with its own deserializer.
   * Without this, such a value is described as anything but {@code null}.
   *
   * @param schemaJson a draft 2020-12 schema object without references
   * @throws IllegalArgumentException if the text is not that
   */
  public JsonSchema customType(Class<?> type, String schemaJson) {
    return new JsonSchema(shape, draft, output, profile, foreign.with(type, schemaJson));
  }

  /**
   * Returns what the profile for {@link #structuredOutput} had to leave out, each with its place.
   * It is empty for other schemas.
   *
   * @throws dev.sealant.Panic as {@link #toJson} does
   */
  public List<String> limitations() {
    return export().limitations();
  }

  /**
   * Returns the schema as indented JSON that ends in a newline. Key sets have the keys of this
   * moment.
   *
   * @throws dev.sealant.Panic naming every place that {@link #structuredOutput} cannot express, or
   *     a type given to {@link #customType} that Sealant reads itself
   */
  public String toJson() {
    return Json.pretty(export().json());
  }

  /**
   * Returns the schema in draft-07, whichever draft is set, for a gateway or registry that runs on
   * everit. Nothing else in Sealant uses everit, so an application that never calls this may
   * exclude it.
   *
   * @throws dev.sealant.Panic as {@link #toJson} does
   */
  @SuppressWarnings("exports") // A module that calls this requires everit itself.
  public org.everit.json.schema.Schema toEverit() {
    return EveritSchemas.load(draft(Draft.DRAFT_7).toJson());
  }

  private SchemaDocument export() {
    return SchemaDocument.of(shape, profile, output, draft == Draft.DRAFT_7, foreign);
  }
}
