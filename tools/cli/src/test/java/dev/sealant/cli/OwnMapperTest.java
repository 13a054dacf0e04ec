package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --mapper}. */
class OwnMapperTest {
  private static final String MODEL =
      """
      sealed interface Job {
        record Print(int pageCount) implements Job {}
      }
      class Json {
        static final Object TWO = com.fasterxml.jackson.databind.json.JsonMapper.builder()
            .addModule(new dev.sealant.jackson.SealantModule())
            .propertyNamingStrategy(com.fasterxml.jackson.databind.PropertyNamingStrategies.SNAKE_CASE)
            .enable(com.fasterxml.jackson.databind.SerializationFeature.INDENT_OUTPUT).build();
        static Object three() {
          return tools.jackson.databind.json.JsonMapper.builder()
              .addModule(new dev.sealant.jackson3.SealantModule())
              .propertyNamingStrategy(tools.jackson.databind.PropertyNamingStrategies.SNAKE_CASE)
              .enable(tools.jackson.databind.SerializationFeature.INDENT_OUTPUT).build();
        }
        static Object bare2() { return new com.fasterxml.jackson.databind.ObjectMapper(); }
        static Object bare3() { return new tools.jackson.databind.json.JsonMapper(); }
        static Object text() { return "no"; }
        static Object broken() { throw new IllegalStateException("no settings"); }
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void write() throws IOException {
    Run.write(folder, "Job.java", MODEL);
    Run.write(folder, "a.json", "[{\"type\":\"Print\",\"page_count\":1}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--mapper=Json#TWO", "--mapper=Json#three"})
  void everyCommandSeesTheMappersSettings(String mapper) {
    Run valid =
        Run.in(
            folder, "validate", "~/Job.java", "~/a.json", "--type=Job[]", "--format=json", mapper);
    assertThat(valid.out())
        .as("%s", valid)
        .endsWith("\"value\":[{\"type\":\"Print\",\"page_count\":1}]}\n");
    assertThat(Run.in(folder, "explain", "~/Job.java", mapper).out()).contains("Print");
    assertThat(Run.in(folder, "schema", "~/Job.java", "--out=~/job.json", mapper).status())
        .isZero();
    assertThat(Run.in(folder, "diff", "~/job.json", "~/Job.java", mapper).status()).isZero();
    assertThat(Run.in(folder, "diff", "~/job.json", "~/Job.java").out()).contains("pageCount");
  }

  @ParameterizedTest
  @CsvSource({
    "Gone#mapper, there is no class Gone",
    "Json#gone, Json has no field",
    "Json#text, which is no ObjectMapper",
    "Json#broken, threw java.lang.IllegalStateException: no settings",
    "Json#bare2, SealantModule",
    "Json#bare3, SealantModule"
  })
  void aWrongMapperIsNamed(String mapper, String message) {
    Run run = Run.in(folder, "schema", "~/Job.java", "--mapper", mapper);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void thePlainMappersOptionsAreNotDropped() {
    Run run = Run.in(folder, "schema", "~/Job.java", "--mapper=Json#TWO", "--ignore-unknown");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("With --mapper, set yours up.");
  }
}
