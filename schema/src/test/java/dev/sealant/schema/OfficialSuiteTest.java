package dev.sealant.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON Schema Test Suite. Its remote files and the metaschemas are registered, not served. */
class OfficialSuiteTest {
  private static final String DRAFT_2020 = "https://json-schema.org/draft/2020-12/schema";
  private static final String METASCHEMAS =
      """
      draft-04/schema draft-06/schema draft-07/schema draft/2019-09/schema draft/2020-12/schema
      draft/2019-09/meta/core draft/2019-09/meta/applicator draft/2019-09/meta/validation
      draft/2019-09/meta/meta-data draft/2019-09/meta/format draft/2019-09/meta/content
      draft/2020-12/meta/core draft/2020-12/meta/applicator draft/2020-12/meta/validation
      draft/2020-12/meta/meta-data draft/2020-12/meta/format-annotation
      draft/2020-12/meta/content draft/2020-12/meta/unevaluated""";

  private final Path suite = SharedCorpus.set("json-schema-suite");
  private final List<String> wrong = new ArrayList<>();
  private int tests;

  @ParameterizedTest
  @CsvSource({
    "draft4, http://json-schema.org/draft-04/schema#",
    "draft6, http://json-schema.org/draft-06/schema#",
    "draft7, http://json-schema.org/draft-07/schema#",
    "draft2019-09, https://json-schema.org/draft/2019-09/schema",
    "draft2020-12, " + DRAFT_2020
  })
  void everyRequiredTestPasses(String folder, String draft) throws IOException {
    // The required tests take a format as an annotation.
    run(folder, builder(draft).assertFormats(false));
    System.out.println(folder + ": " + (tests - wrong.size()) + " of " + tests);
    assertThat(tests).isGreaterThan(600);
    assertThat(wrong).isEmpty();
  }

  @Test
  void nearlyEveryFormatTestPasses() throws IOException {
    run("draft2020-12/optional/format", builder(DRAFT_2020));
    System.out.println("Formats: " + (tests - wrong.size()) + " of " + tests);
    assertThat(tests).isEqualTo(764);
    // Durations and URIs that the JDK writes, and host names that need the tables of IDNA 2008.
    assertThat(wrong)
        .hasSizeLessThanOrEqualTo(14)
        .allMatch(test -> test.matches("(?s)(duration|uri-reference|hostname|idn-hostname).*"));
  }

  @Test
  void theOtherOptionalTestsPass() throws IOException {
    run("draft2020-12/optional", builder(DRAFT_2020));
    assertThat(tests).isGreaterThan(100);
    assertThat(wrong).isEmpty();
  }

  private SchemaValidator.Builder builder(String draft) throws IOException {
    SchemaValidator.Builder builder = SchemaValidator.builder().defaultDraft(draft);
    for (String name : METASCHEMAS.split("\\s+", -1)) {
      try (InputStream in = ClassLoader.getSystemResourceAsStream(name)) {
        String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        builder.schema("https://json-schema.org/" + name, json);
      }
    }
    Path remotes = suite.resolve("remotes");
    try (Stream<Path> files = Files.walk(remotes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = remotes.toUri().relativize(file.toUri()).toString();
        builder.schema("http://localhost:1234/" + path, Files.readString(file));
      }
    }
    return builder;
  }

  private void run(String folder, SchemaValidator.Builder builder) throws IOException {
    for (Path file : SharedCorpus.list(suite.resolve("tests/" + folder))) {
      Object groups = Files.isDirectory(file) ? List.of() : Json.parse(Files.readString(file));
      for (Object each : (List<?>) groups) {
        Map<String, Object> group = Json.asObject(each);
        SchemaValidator validator = builder.build(Json.compact(group.get("schema")));
        for (Object one : (List<?>) group.get("tests")) {
          Map<String, Object> test = Json.asObject(one);
          tests++;
          if (!test.get("valid")
              .equals(validator.issues(Json.compact(test.get("data"))).isEmpty())) {
            wrong.add(
                file.getFileName()
                    + ": "
                    + group.get("description")
                    + ": "
                    + test.get("description")
                    + "\n");
          }
        }
      }
    }
  }
}
