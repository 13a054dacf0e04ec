package dev.sealant.benchmarks.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.sealant.JsonValidator;
import dev.sealant.schema.JsonSchema;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.json.JSONTokener;

/**
 * Sealant's validator, or a schema validator followed by stock Jackson 2, which is the usual way to
 * the same checks. The schema is the one that Sealant exports.
 */
abstract class ValidatingCodec implements Codec {
  static Codec sealant(JsonValidator<?> validator) {
    return new ValidatingCodec() {
      @Override
      public Object read(byte[] json) {
        return validator.parse(json);
      }
    };
  }

  /** everit has a tree of its own, so the document is parsed twice. */
  static Codec everit(Type type) {
    var schema =
        SchemaLoader.load(new JSONObject(export(type).draft(JsonSchema.Draft.DRAFT_7).toJson()));
    Codec binder = Library.JACKSON_2.codec(type);
    return new ValidatingCodec() {
      @Override
      public Object read(byte[] json) throws IOException {
        schema.validate(new JSONTokener(new String(json, StandardCharsets.UTF_8)).nextValue());
        return binder.read(json);
      }
    };
  }

  /** networknt checks Jackson's tree, which is then bound. */
  static Codec networknt(Type type) {
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(export(type).toJson());
    ObjectMapper mapper = Jackson2Codec.stock(type);
    ObjectReader binder = mapper.readerFor(mapper.constructType(type));
    return new ValidatingCodec() {
      @Override
      public Object read(byte[] json) throws IOException {
        JsonNode tree = mapper.readTree(json);
        var errors = schema.validate(tree);
        if (!errors.isEmpty()) {
          throw new IllegalArgumentException(errors.get(0).toString());
        }
        return binder.readValue(tree);
      }
    };
  }

  private static JsonSchema export(Type type) {
    return JsonSchema.of(Library.SEALANT_2.validator(type).shape());
  }

  @Override
  public final byte[] write(Object value) {
    throw new UnsupportedOperationException("A validator doesn't write.");
  }
}
