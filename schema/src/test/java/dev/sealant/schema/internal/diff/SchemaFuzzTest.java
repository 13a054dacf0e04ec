package dev.sealant.schema.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.sealant.schema.SharedCorpus;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.JsonValues;
import dev.sealant.schema.internal.load.SchemaFile;
import dev.sealant.schema.internal.load.SchemaLoader;
import dev.sealant.schema.internal.validate.DocumentCheck;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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

  /** Few changes to bytes leave JSON, so this moves whole keywords and values between schemas. */
  @Test
  void anyMixOfTheOfficialSuitesSchemas() throws IOException {
    List<String> seeds = new ArrayList<>();
    for (Path draft : SharedCorpus.list(SharedCorpus.set("json-schema-suite").resolve("tests"))) {
      for (Path file : SharedCorpus.list(draft).stream().filter(Files::isRegularFile).toList()) {
        for (Object group : (List<?>) Json.parse(Files.readString(file))) {
          seeds.add(Json.compact(Json.asObject(group).get("schema")));
        }
      }
    }
    Random random = new Random(Long.getLong("sealant.fuzz.seed", 1));
    for (int i = Integer.getInteger("sealant.fuzz.schemas", 300); i > 0; i--) {
      Object schema = Json.parse(seeds.get(random.nextInt(seeds.size())));
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        Map<String, Object> from =
            anyObject(Json.parse(seeds.get(random.nextInt(seeds.size()))), random);
        Map<String, Object> to = anyObject(schema, random);
        from.forEach(
            (key, value) ->
                to.put(
                    random.nextInt(8) == 0 ? to.keySet().stream().findFirst().orElse(key) : key,
                    value));
      }
      String text = Json.compact(schema);
      assertThatCode(() -> anyBytes(text.getBytes(StandardCharsets.UTF_8)))
          .as("%s", text)
          .doesNotThrowAnyException();
    }
  }

  private static Map<String, Object> anyObject(Object json, Random random) {
    List<Object> inner =
        JsonValues.parts(json).values().stream()
            .filter(each -> each instanceof Map || each instanceof List)
            .toList();
    Map<String, Object> own = Json.asObject(json);
    return !inner.isEmpty() && (own == null || random.nextInt(3) > 0)
        ? anyObject(inner.get(random.nextInt(inner.size())), random)
        : Objects.requireNonNullElseGet(own, Json::object);
  }

  private static Operand load(String text) {
    SchemaFile file = new SchemaLoader().open(text);
    return new Operand(file.isOpenApi() ? file.definition("Pet") : file.root(), null);
  }
}
