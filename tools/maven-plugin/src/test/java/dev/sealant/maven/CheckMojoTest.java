package dev.sealant.maven;

import static dev.sealant.maven.Goals.JOB;
import static dev.sealant.maven.Goals.SHOP;
import static dev.sealant.maven.Goals.configured;
import static dev.sealant.maven.Goals.export;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.jackson.Sealant;
import dev.sealant.schema.JsonSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckMojoTest {
  private static final String OLD_JOB = SHOP + ".OldJob";

  @TempDir Path folder;

  @Test
  void aFreshFilePassesWithEitherLineEnd() throws Exception {
    Path file = schemaOf(Shop.Job.class);
    Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));

    assertThatCode(configured(new CheckMojo(), export(JOB, "json-schema", file))::execute)
        .doesNotThrowAnyException();
  }

  @Test
  void everyProblemIsReportedAndNothingIsWritten() throws Exception {
    Path stale = schemaOf(Shop.OldJob.class);
    String before = Files.readString(stale);
    Path missing = folder.resolve("job.ts");

    failure(
            configured(
                new CheckMojo(),
                export(JOB, "json-schema", stale),
                export(JOB, "typescript", missing)))
        .hasMessage(
            """
            2 problems:
            %s is stale from line 3. Run: mvn compile sealant:export
            %s is missing. Run: mvn compile sealant:export""",
            stale, missing);
    assertThat(stale).content().isEqualTo(before);
    assertThat(missing).doesNotExist();
  }

  @Test
  void aBaselineMayReferToAFolderOfSchemasAndWarningsMayFail() throws Exception {
    Path common = Files.createDirectory(folder.resolve("common"));
    String old =
        Files.readString(schemaOf(Shop.Copies.class)).replace("\"default\": 2", "\"default\": 1");
    Files.writeString(
        common.resolve("a.json"), "{\"$id\": \"urn:shop:copies\"," + old.substring(1));
    Export export = export(SHOP + ".Copies", "json-schema", schemaOf(Shop.Copies.class));
    export.baseline =
        Files.writeString(folder.resolve("baseline.yaml"), "$ref: urn:shop:copies").toFile();
    CheckMojo check = configured(new CheckMojo(), export);
    failure(check).hasMessageContaining("nothing is ever fetched");

    check.schemas.add(common.toFile());
    assertThatCode(check::execute).doesNotThrowAnyException();

    check.failOnWarnings = true;
    failure(check).hasMessageContaining("it is read as 2, and was 1.");
  }

  @Test
  void aStaleSchemaAlsoTellsOfItsBreaks() throws Exception {
    failure(configured(new CheckMojo(), export(OLD_JOB, "json-schema", schemaOf(Shop.Job.class))))
        .hasMessageContainingAll("is stale", "has a breaking change", "\"Scan\"");
  }

  @ParameterizedTest
  @CsvSource({
    "true, backward, false",
    "true, forward, true",
    "true, both, true",
    "false, backward, true",
    "false, forward, false",
    "false, both, true"
  })
  void theDirectionSaysWhichBreaksCount(boolean variantAdded, String direction, boolean fails)
      throws Exception {
    CheckMojo mojo =
        variantAdded
            ? against(JOB, schemaOf(Shop.OldJob.class))
            : against(OLD_JOB, schemaOf(Shop.Job.class));
    mojo.direction = direction;

    if (fails) {
      failure(mojo).hasMessageContainingAll("1 problem:", "has a breaking change", "\"Scan\"");
    } else {
      assertThatCode(mojo::execute).doesNotThrowAnyException();
    }
  }

  @Test
  void whatCannotBeDecidedFailsUnlessItIsAllowed() throws Exception {
    CheckMojo mojo = against(SHOP + ".Fee", schemaOf(Shop.Fee.class));
    failure(mojo).hasMessageContainingAll("may not be compatible", "<allowUndecided>", "Money");

    mojo.allowUndecided = true;
    mojo.execute();

    assertThat(((Goals.Warnings) mojo.getLog()).lines).singleElement().asString().contains("Money");
  }

  @Test
  void aBaselineMustBeThereAndBeASchema() throws Exception {
    Path baseline = folder.resolve("released.json");
    failure(against(JOB, baseline))
        .hasMessageContaining("The baseline " + baseline + " is missing");

    Files.writeString(baseline, "export type Job = never;");
    failure(against(JOB, baseline)).hasMessageContaining("could not be compared with " + baseline);
  }

  @Test
  void aWrongDirectionListsTheRightOnes() throws Exception {
    CheckMojo mojo = against(JOB, schemaOf(Shop.Job.class));
    mojo.direction = "back";

    failure(mojo).hasMessageEndingWith("Expected one of: backward, forward, both.");
  }

  private static CheckMojo against(String type, Path baseline) {
    Export export = export(type, "json-schema", null);
    export.baseline = baseline.toFile();
    return configured(new CheckMojo(), export);
  }

  private Path schemaOf(Class<?> type) throws IOException {
    String schema = JsonSchema.of(Sealant.validator(Shop.plain(), type).shape()).toJson();
    return Files.writeString(folder.resolve("schema.json"), schema);
  }

  private static AbstractThrowableAssert<?, ?> failure(CheckMojo mojo) {
    return assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
  }
}
