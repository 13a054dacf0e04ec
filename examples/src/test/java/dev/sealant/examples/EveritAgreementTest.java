package dev.sealant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Document.Verdict;
import dev.sealant.examples.catalogue.Example;
import dev.sealant.jackson.Sealant;
import dev.sealant.schema.JsonSchema;
import dev.sealant.shape.Shape;
import java.util.List;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.json.JSONTokener;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With the exported draft-07 schema, everit gives each document the reader's verdict. */
class EveritAgreementTest {
  @ParameterizedTest
  @EnumSource
  void everitAgreesWithTheReader(Example example) {
    List<Document> documents =
        Reading.documents(example, Verdict.VALID, Verdict.STRUCTURAL, Verdict.SEMANTIC);
    Shape shape = Sealant.validator(Reading.MAPPER, example.type()).shape();
    Schema schema =
        SchemaLoader.load(
            new JSONObject(JsonSchema.of(shape).draft(JsonSchema.Draft.DRAFT_7).toJson()));

    assertThat(documents)
        .isNotEmpty()
        .allSatisfy(
            document -> {
              // A constructor's check is in no schema.
              List<Issue> issues =
                  Reading.issues(example, document.json()).stream()
                      .filter(issue -> issue.code() != Issue.Code.REJECTED)
                      .toList();
              List<String> complaints = complaints(schema, document);
              assertThat(complaints.isEmpty())
                  .as("%s: the reader says %s, and everit %s", document, issues, complaints)
                  .isEqualTo(issues.isEmpty());
            });
  }

  private static List<String> complaints(Schema schema, Document document) {
    try {
      schema.validate(new JSONTokener(document.json()).nextValue());
      return List.of();
    } catch (ValidationException e) {
      return e.getAllMessages();
    }
  }
}
