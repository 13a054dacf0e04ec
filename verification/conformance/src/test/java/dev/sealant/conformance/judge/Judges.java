package dev.sealant.conformance.judge;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.OutputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.sealant.schema.SchemaValidator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.Validator;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.json.JSONTokener;

/** The validators that run in this JVM, each as a test of a document's text. */
public final class Judges {
  private static final ObjectMapper EXACT =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          builder ->
              builder.schemaRegistryConfig(
                  SchemaRegistryConfig.builder().formatAssertionsEnabled(false).build()));

  private Judges() {}

  /** Everit as it comes, for a draft-07 schema. It asserts formats. */
  public static Predicate<String> everit(String schema) {
    Schema loaded = SchemaLoader.load(new JSONObject(schema));
    Validator validator = Validator.builder().failEarly().build();
    return document -> {
      try {
        validator.performValidation(loaded, new JSONTokener(document).nextValue());
        return true;
      } catch (ValidationException e) {
        return false;
      }
    };
  }

  /** Networknt, with numbers read exactly and formats not asserted. */
  public static Predicate<String> networknt(String schema) {
    com.networknt.schema.Schema loaded = REGISTRY.getSchema(tree(schema));
    return document -> loaded.validate(tree(document), OutputFormat.BOOLEAN);
  }

  public static Predicate<String> sealant(String schema) {
    SchemaValidator validator = SchemaValidator.of(schema);
    return document -> validator.issues(document).isEmpty();
  }

  /** What the metaschema that a schema names finds wrong with it. */
  public static List<?> metaschemaErrors(String schema) {
    JsonNode tree = tree(schema);
    String draft = tree.path("$schema").asText("https://json-schema.org/draft/2020-12/schema");
    return REGISTRY.getSchema(SchemaLocation.of(draft)).validate(tree);
  }

  private static JsonNode tree(String json) {
    try {
      return EXACT.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
