package dev.sealant.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import dev.sealant.schema.Compatibility.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Schemas that other people wrote, with samples that their authors call valid or invalid. */
class SchemaStoreTest {
  private final List<Path> folders =
      SharedCorpus.list(SharedCorpus.set("schemastore")).stream()
          .filter(Files::isDirectory)
          .toList();

  @Test
  void everySampleGetsItsAuthorsVerdict() throws IOException {
    List<String> wrong = new ArrayList<>();
    int samples = 0;
    for (Path folder : folders) {
      SchemaValidator validator = SchemaValidator.of(folder.resolve("schema.json"));
      for (String verdict : List.of("valid", "invalid")) {
        for (Path sample : SharedCorpus.list(folder.resolve(verdict))) {
          samples++;
          List<Issue> issues = validator.issues(Files.readAllBytes(sample));
          if (issues.isEmpty() != verdict.equals("valid")) {
            wrong.add(sample + ": " + issues);
          }
        }
      }
    }
    assertThat(samples).isEqualTo(421);
    assertThat(wrong).isEmpty();
  }

  @Test
  void everySchemaIsCompatibleWithItself() {
    assertThat(folders)
        .hasSize(59)
        .allSatisfy(
            folder -> {
              Path file = folder.resolve("schema.json");
              assertThat(
                      Compatibility.of(
                          Side.of(SchemaValidator.of(file)), Side.of(SchemaValidator.of(file))))
                  .hasToString("New readers take all old data.\nOld readers take all new data.");
            });
  }
}
