package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sealant.Checked;
import dev.sealant.Panic;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.JsonValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The official JSON Schema test suite, through generated types: a small schema for every keyword.
 * It takes draft 2020-12, or with {@code -Dsealant.drafts=draft4,draft7} others.
 */
class KeywordSuiteTest {
  private static final Map<String, String> METASCHEMAS =
      Map.of(
          "draft4", "http://json-schema.org/draft-04/schema#",
          "draft6", "http://json-schema.org/draft-06/schema#",
          "draft7", "http://json-schema.org/draft-07/schema#",
          "draft2019-09", "https://json-schema.org/draft/2019-09/schema");

  private record Group(String name, GeneratedCode code, Object tests) {}

  @Test
  void everyVerdictIsRightAndValidDocumentsAreWrittenBack(@TempDir Path folder) {
    assumeTrue(Corpus.isPresent(), Corpus.absence());
    List<Group> groups = new ArrayList<>();
    for (String draft : System.getProperty("sealant.drafts", "draft2020-12").split(",", -1)) {
      for (Path file :
          Documents.filesIn(Corpus.folder().resolve("json-schema-suite/tests/" + draft))) {
        if (Files.isRegularFile(file)) {
          JsonValues.parts(Json.parse(Documents.read(file)))
              .values()
              .forEach(group -> add(draft, file, JsonValues.parts(group), folder, groups));
        }
      }
    }
    Compilation compiled = new Compilation(groups.stream().map(Group::code).toList());
    List<String> wrong = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < groups.size(); i++) {
      for (Object each : JsonValues.parts(groups.get(i).tests()).values()) {
        Map<Object, Object> test = JsonValues.parts(each);
        String json = Json.compact(test.get("data"));
        String outcome = outcome(compiled, "suite" + i + ".Root", json);
        if (!outcome.startsWith(test.get("valid").equals(true) ? "valid" : "invalid")) {
          wrong.add(groups.get(i).name() + ": " + json + " " + outcome);
        }
        count++;
      }
    }
    System.out.printf(
        "Official suite: %d schemas, %d tests, %d wrong%n", groups.size(), count, wrong.size());
    wrong.forEach(System.out::println);
    assertThat(wrong.size()).as("wrong outcomes").isZero();
    assertThat(count).isGreaterThan(500);
  }

  private static void add(
      String draft, Path file, Map<Object, Object> group, Path folder, List<Group> groups) {
    Object schema = group.get("schema");
    Map<String, Object> keywords = Json.asObject(schema);
    if (keywords != null && METASCHEMAS.containsKey(draft)) {
      keywords.putIfAbsent("$schema", METASCHEMAS.get(draft));
    }
    String json = Json.compact(schema);
    // A folder cannot stand for these: a metaschema as the target of a reference, or one's own.
    if (json.matches(
        ".*(\"\\$ref\":\"https?://json-schema.org|\"\\$schema\":\"http://localhost).*")) {
      return;
    }
    // The remote files state no draft, so draft 4's "id" is no anchor in them.
    if (draft.equals("draft4") && json.contains("locationIndependentIdentifier")) {
      return;
    }
    GeneratedCode code =
        Generator.of(Documents.write(folder.resolve("schema.json"), json), "suite" + groups.size())
            .rootName("Root")
            .assertFormats(false)
            .bigIntegers(true)
            .schemas(
                json.contains("localhost")
                    ? Corpus.folder().resolve("json-schema-suite/remotes")
                    : folder)
            .generate();
    groups.add(
        new Group(
            draft + "/" + file.getFileName() + " " + group.get("description"),
            code,
            group.get("tests")));
  }

  private static String outcome(Compilation compiled, String type, String json) {
    try {
      Checked<?> checked = compiled.validator(type).check(json);
      if (checked instanceof Checked.Valid<?> valid) {
        return Documents.isWrittenAs(valid.value(), json)
            ? "valid"
            : "written as " + Documents.written(valid.value());
      }
      return "invalid " + checked.issues();
    } catch (Panic e) {
      return "declaration error: " + e.getMessage();
    }
  }
}
