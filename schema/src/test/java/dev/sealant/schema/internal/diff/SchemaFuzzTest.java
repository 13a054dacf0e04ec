package dev.sealant.schema.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.sealant.schema.internal.load.SchemaFile;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.validate.DocumentCheck;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whatever the bytes, the loader gives a clear error, or a schema that can check documents and be
 * compared. A normal run replays the inputs in {@code SchemaFuzzTestInputs}; {@code JAZZER_FUZZ=1}
 * looks for more.
 */
class SchemaFuzzTest {
  private static final long STEPS = 100_000;
  private static final Operand OTHER =
      load(
          """
          {"$schema": "http://json-schema.org/draft-07/schema#", "anyOf": [
            {"type": "object", "required": ["type"], "additionalProperties": false,
             "properties": {"type": {"enum": ["a", "b"]}, "next": {"$ref": "#"}}},
            {"type": "array", "items": {"type": "integer", "minimum": 0}, "uniqueItems": true},
            {"type": "string", "pattern": "^[a-z]{2,5}$"}]}""");
  private static final List<String> DOCUMENTS =
      List.of(
          "null",
          "1.5",
          "\"a\"",
          "[\"a\",1,1,{}]",
          "{\"type\":\"a\",\"a\":[1],\"b\":{\"a\":null}}");

  @FuzzTest(maxDuration = "10m")
  void anyBytes(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    Operand schema;
    try {
      schema = load(text);
    } catch (IllegalArgumentException refused) {
      assertThat(refused).isExactlyInstanceOf(IllegalArgumentException.class);
      assertThat(refused.getMessage())
          .matches("(Malformed JSON|The schema is faulty at|There is no)\\P{Cc}*");
      return;
    }
    for (String document : Stream.concat(DOCUMENTS.stream(), Stream.of(text)).toList()) {
      assertThat(DocumentCheck.issues(schema.schema(), document))
          .allSatisfy(issue -> assertThat(issue.message()).matches("\\P{Cc}+"));
    }
    assertThat(Diff.between(schema, load(text), STEPS).backward())
        .allMatch(each -> each.sample() == null);
    Diff.Result result = Diff.between(OTHER, schema, STEPS);
    for (List<Difference> found :
        List.of(result.backward(), result.forward(), result.changesOfMeaning())) {
      assertThat(found).allSatisfy(each -> assertThat(each.reason()).matches("\\P{Cc}+"));
    }
  }

  private static Operand load(String text) {
    SchemaFile file = new SchemaLoader().open(text);
    return new Operand(file.isOpenApi() ? file.definition("Pet") : file.root(), null);
  }
}
