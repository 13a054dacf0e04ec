package dev.sealant.schema.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Whatever the bytes, the schema reader gives a clear error or a schema that can be compared. A
 * normal run replays the inputs in {@code SchemaFuzzTestInputs}; {@code JAZZER_FUZZ=1} looks for
 * more.
 */
class SchemaFuzzTest {
  private static final long STEPS = 100_000;
  private static final Operand OTHER =
      new Operand(
          """
          {"$schema": "http://json-schema.org/draft-07/schema#", "anyOf": [
            {"type": "object", "required": ["type"], "additionalProperties": false,
             "properties": {"type": {"enum": ["a", "b"]}, "next": {"$ref": "#"}}},
            {"type": "array", "items": {"type": "integer", "minimum": 0}, "uniqueItems": true},
            {"type": "string", "pattern": "^[a-z]{2,5}$"}]}""",
          null);

  @FuzzTest(maxDuration = "5m")
  void anyBytes(byte[] bytes) {
    Operand schema;
    try {
      schema = new Operand(new String(bytes, StandardCharsets.UTF_8), null);
    } catch (IllegalArgumentException refused) {
      assertThat(refused).isExactlyInstanceOf(IllegalArgumentException.class);
      assertThat(refused.getMessage())
          .matches("(Malformed JSON|This is not a|The schema can't be)\\P{Cc}*");
      return;
    }
    assertThat(Diff.between(schema, schema, STEPS)).allMatch(each -> each.sample() == null);
    for (List<Difference> found :
        List.of(Diff.between(schema, OTHER, STEPS), Diff.between(OTHER, schema, STEPS))) {
      assertThat(found).allSatisfy(each -> assertThat(each.reason()).matches("\\P{Cc}+"));
    }
  }
}
