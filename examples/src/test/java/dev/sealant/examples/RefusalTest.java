package dev.sealant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Document.Verdict;
import dev.sealant.examples.catalogue.Example;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every faulty document is refused, with its issues at the fault and nowhere else. */
class RefusalTest {
  @ParameterizedTest
  @CsvSource({"GEOJSON, 66", "JSON_PATCH, 12"})
  void thePointersAreAtTheFault(Example example, int count) throws IOException {
    List<Document> documents = Reading.documents(example, Verdict.STRUCTURAL, Verdict.SYNTACTIC);
    Map<String, String> faults = faults();

    assertThat(documents)
        .hasSize(count)
        .allSatisfy(
            document -> {
              String fault =
                  faults.get(
                      faults.keySet().stream()
                          .filter(end -> document.name().endsWith("/" + end))
                          .findFirst()
                          .orElseThrow());
              var pointers =
                  assertThat(Reading.issues(example, document.json()))
                      .as(document.name())
                      .extracting(Issue::pointer);
              if (fault.endsWith("*")) {
                pointers
                    .isNotEmpty()
                    .allMatch(pointer -> (pointer + "/").startsWith(fault.replace('*', '/')));
              } else {
                pointers.containsExactly(fault.split(" "));
              }
            });
  }

  @Test
  void aRepeatedOpIsADuplicate() {
    assertThat(Reading.documents(Example.JSON_PATCH, Verdict.SYNTACTIC))
        .hasSize(2)
        .allSatisfy(
            document ->
                assertThat(summary(Reading.issues(Example.JSON_PATCH, document.json())))
                    .containsExactly("/0/op duplicate_field"));
  }

  @Test
  void theInvalidNotebookGivesItsThreeFaultsAtOnce() {
    assertThat(notebook("invalid"))
        .containsExactly(
            "/cells/0/source missing_field",
            "/cells/2/cell_type unknown_tag",
            "/cells/3/outputs/0/output_type unknown_tag");
  }

  @Test
  void theOtherFaultyNotebooksAreRefused() {
    assertThat(notebook("invalid_cell_id")).containsExactly("/cells/0/id constraint");
    assertThat(notebook("no_min_version")).containsExactly("/nbformat_minor missing_field");
    assertThat(notebook("v4_5_no_cell_id")).containsExactly(" rejected");
    assertThat(notebook("invalid_unique_cell_id")).containsExactly(" rejected");
    assertThat(notebook("v4_5_invalid_metadata"))
        .contains("/metadata/kernelspec wrong_type", "/cells/0/metadata/tags wrong_type");
    assertThat(notebook("test4plus"))
        .contains("/cells/9/cell_type unknown_tag", "/cells/10/outputs/1/output_type unknown_tag");
  }

  private static List<String> notebook(String name) {
    Document document =
        Reading.documents(Example.NOTEBOOK, Verdict.STRUCTURAL, Verdict.SEMANTIC).stream()
            .filter(each -> each.name().endsWith("/" + name + ".ipynb"))
            .findFirst()
            .orElseThrow();
    return summary(Reading.issues(Example.NOTEBOOK, document.json()));
  }

  private static List<String> summary(List<Issue> issues) {
    return issues.stream().map(issue -> issue.pointer() + " " + issue.code()).toList();
  }

  private static Map<String, String> faults() throws IOException {
    try (InputStream table = RefusalTest.class.getResourceAsStream("faults.tsv")) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t"))
          .collect(Collectors.toMap(columns -> columns[0], columns -> columns[1]));
    }
  }
}
