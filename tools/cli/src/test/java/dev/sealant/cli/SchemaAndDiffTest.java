package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaAndDiffTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Run.write(folder, "v1/Job.java", Run.JOB);
    Run.write(
        folder,
        "v2/Job.java",
        Run.JOB.replace("Job {\n", "Job { @Tag(\"fold\") record Fold() implements Job {}"));
  }

  @ParameterizedTest
  @CsvSource({
    "json-schema, draft/2020-12",
    "draft-07, draft-07/schema",
    "openapi, \"3.1.",
    "openapi-3.0, \"3.0.",
    "anthropic, anyOf",
    "gemini, anyOf",
    "zod, export const Job = z.discriminatedUnion",
    "typescript, export type Job"
  })
  void exportsEachKind(String kind, String part) {
    assertThat(Run.in(folder, "schema", "~/v1/Job.java", "--as", kind).out()).contains(part);
  }

  @Test
  void aProfileThatCannotExpressTheModelSaysSo() throws IOException {
    Run.write(
        folder,
        "A.java",
        "record A(java.util.Optional<String> note) {} record B(java.util.Map<String, A> all) {}");
    assertThat(Run.in(folder, "schema", "~/A.java", "--as", "structured-output").out())
        .contains("\"required\": [\"note\"]");
    Run run = Run.in(folder, "schema", "~/A.java", "--type", "B", "--as", "structured-output");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("all");
  }

  @Test
  void onlyTheStrictInputSchemaIsClosed() {
    String closed = "\"additionalProperties\": false";
    assertThat(Run.in(folder, "schema", "~/v1/Job.java").out()).contains(closed);
    assertThat(Run.in(folder, "schema", "~/v1/Job.java", "--output-schema").out())
        .contains("dpi")
        .doesNotContain(closed);
    assertThat(Run.in(folder, "schema", "~/v1/Job.java", "--ignore-unknown").out())
        .contains("dpi")
        .doesNotContain(closed);
  }

  @Test
  void checkIsTheDryRunOfOut() {
    Path file = folder.resolve("api/job.json");
    assertThat(
            Run.in(folder, "schema", "~/v1/Job.java", "--out", "~/api/job.json", "--check")
                .status())
        .isEqualTo(1);
    assertThat(file.getParent()).doesNotExist();
    assertThat(Run.in(folder, "schema", "~/v1/Job.java", "--out", "~/api/job.json"))
        .isEqualTo(new Run(0, "", "Wrote api/job.json.\n"));
    assertThat(
            Run.in(folder, "schema", "~/v1/Job.java", "--out", "~/api/job.json", "--check")
                .status())
        .isZero();
    Run stale = Run.in(folder, "schema", "~/v2/Job.java", "--out", "~/api/job.json", "--check");
    assertThat(stale.status()).isEqualTo(1);
    assertThat(stale.out()).startsWith("api/job.json is stale from line ");
    assertThat(file).hasContent(Run.in(folder, "schema", "~/v1/Job.java").out());
  }

  @Test
  void outNeverOverwritesTheModel() {
    assertThat(Run.in(folder, "schema", "~/v1/Job.java", "--out", "~/v1/../v1/Job.java").status())
        .isEqualTo(2);
    assertThat(folder.resolve("v1/Job.java")).hasContent(Run.JOB);
  }

  @Test
  void diffReportsBothDirectionsAndExitsByTheChosenOne() {
    String report =
        """
        New readers take all old data.
        Old readers refuse some new data:
          /type in Fold: The tag "fold" is not known.
            {"type":"fold"}
        """;
    assertThat(Run.in(folder, "diff", "~/v1/Job.java", "~/v2/Job.java"))
        .isEqualTo(new Run(0, report, ""));
    assertThat(Run.in(folder, "diff", "~/v1/Job.java", "~/v2/Job.java", "--direction", "forward"))
        .isEqualTo(new Run(1, report, ""));
    assertThat(
            Run.in(folder, "diff", "~/v1/Job.java", "~/v2/Job.java", "--direction", "both")
                .status())
        .isEqualTo(1);
    assertThat(Run.in(folder, "diff", "~/v2/Job.java", "~/v1/Job.java").status()).isEqualTo(1);
  }

  @Test
  void aVersionMayBeASchemaFromAPipe() {
    byte[] schema =
        Run.in(folder, "schema", "~/v2/Job.java", "--as", "draft-07")
            .out()
            .getBytes(StandardCharsets.UTF_8);
    Run run =
        Run.in(
            folder,
            new ByteArrayInputStream(schema),
            Terminal.Screen.NONE,
            "diff",
            "-",
            "~/v1/Job.java",
            "--format",
            "json");
    assertThat(run.out())
        .isEqualTo(
            """
            {"compatible":false,"backward":{"verdict":"breaking","breaks":[{"pointer":"/type","definition":"Fold",\
            "reason":"The tag \\"fold\\" is not known.","sample":{"type":"fold"}}],"undecided":[]},\
            "forward":{"verdict":"compatible","breaks":[],"undecided":[]}}
            """);
  }

  @Test
  void undecidedIsNotCompatibleUnlessAllowed() throws IOException {
    Run.write(
        folder,
        "A.java",
        """
        import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
        import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
        record A(@JsonDeserialize(using = StringDeserializer.class) String code) {}""");
    assertThat(Run.in(folder, "diff", "~/A.java", "~/A.java").status()).isEqualTo(1);
    assertThat(Run.in(folder, "diff", "~/A.java", "~/A.java", "--allow-undecided").status())
        .isZero();
  }

  @Test
  void aFileThatIsNoSchemaIsAFailure() throws IOException {
    Run.write(folder, "a.json", "{\"type\":\"scan\"}");
    assertThat(Run.in(folder, "diff", "~/a.json", "~/v1/Job.java"))
        .isEqualTo(
            new Run(
                2,
                "",
                "sealant: a.json: The schema is faulty at #: \"scan\" is no type."
                    + " The file has no \"$schema\": is it a document?\n"));
  }
}
