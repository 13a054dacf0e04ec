package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's schemas: in YAML, in OpenAPI documents and in many files. */
class SchemaFilesTest {
  private static final String API =
      """
      openapi: 3.0.3
      components:
        schemas:
          Job:
            type: object
            properties:
              day: {$ref: "urn:shop:day"}
              copies: {type: integer, default: 1}
      """;

  @TempDir Path folder;

  private Run run(String line) {
    return Run.in(folder, line.split(" "));
  }

  @Test
  void validatesAgainstOneSchemaOfAnOpenApiDocument() throws IOException {
    Run.write(folder, "api.yaml", API);
    Run.write(folder, "common/day.json", "{\"$id\": \"urn:shop:day\", \"format\": \"date\"}");
    Run.write(folder, "job.json", "{\"day\": \"tomorrow\"}");
    String line = "validate ~/api.yaml ~/job.json";

    assertThat(run(line).err()).contains("name one of its schemas", "It defines: Job");
    assertThat(run(line + " --type Job").err()).contains("nothing is ever fetched", "--schemas");
    Run run = run(line + " --type Job --schemas ~/common");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("/day", "expected a date like 2024-01-31");
    assertThat(run(line + " --type Job --schemas ~/common --ignore-formats").status()).isZero();
    assertThat(run(line + " --type Job --schemas ~/gone").err()).contains("no such folder");
  }

  @Test
  void comparesEachVersionWithItsOwnSchemas() throws IOException {
    Run.write(folder, "api.yaml", API);
    Run.write(folder, "v1/day.json", "{\"$id\": \"urn:shop:day\", \"enum\": [1, 2]}");
    Run.write(folder, "v2/day.json", "{\"$id\": \"urn:shop:day\", \"enum\": [1]}");

    Run run = run("diff ~/api.yaml ~/api.yaml --type Job --old-schemas ~/v1 --schemas ~/v2");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("/day in day: The value 2 is not accepted.");
  }

  @Test
  void aWarningFailsOnlyOnRequest() throws IOException {
    String model = "record Job(@dev.sealant.Default(\"1\") int copies) {}";
    Run.write(folder, "v1/Job.java", model);
    Run.write(folder, "v2/Job.java", model.replace('1', '2'));
    run("schema ~/v1/Job.java --out ~/v1.json");
    String line = "diff ~/v1.json ~/v2/Job.java --type Job";

    Run run = run(line);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Warning:", "it is read as 2, and was 1.");
    Run strict = run(line + " --fail-on-warnings --format json");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).contains("\"warnings\":[{\"pointer\":\"/copies\"", "\"sample\":{}");
  }
}
