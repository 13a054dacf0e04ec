package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.zoo.Annotated;
import dev.sealant.conformance.zoo.Layouts;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.conformance.zoo.Tags;
import dev.sealant.conformance.zoo.Values;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Example;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.SchemaValidator;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With only the exported schema, {@link SchemaValidator} finds the fault that the reader finds. */
class SchemaIssuesTest {
  private static final int DOCUMENTS = Integer.getInteger("sealant.documents", 100);

  @ParameterizedTest
  @ValueSource(
      classes = {
        Layouts.Internal.class, Layouts.Adjacent.class, Layouts.External.class, Layouts.Tuple.class,
        Tags.Numbered.class, Tags.Outcome.class, Tags.Alert.class, Tags.Defaulted.class,
        Tags.OpenAdjacent.class, Tags.OpenExternal.class, Tags.OpenTuple.class,
            Values.Scalars.class,
        Values.Constraints.class, Values.Keys.class, Annotated.InObject.class,
            Annotated.InArray.class
      })
  void oneFaultIsOneIssueAtTheSamePointer(Class<?> type) {
    JsonValidator<Object> reader = Model.of(type).validator();
    SchemaValidator validator = SchemaValidator.of(JsonSchema.of(reader.shape()).toJson());
    List<String> differences = new ArrayList<>();
    int faults = 0;
    for (String document : new Documents(reader.shape()).texts(DOCUMENTS)) {
      List<Issue> expected = reader.check(document).issues();
      if (expected.size() == 1) {
        faults++;
        List<Issue> actual = validator.issues(document);
        if (actual.size() != 1 || !actual.get(0).pointer().equals(expected.get(0).pointer())) {
          differences.add("\n" + document + " gave " + actual + " and not " + expected);
        }
      }
    }
    assertThat(faults).isGreaterThan(10);
    assertThat(differences.stream().sorted(Comparator.comparingInt(String::length)).limit(6))
        .isEmpty();
  }

  @Test
  void thePublishedMcpSchemaAcceptsItsOwnRequests() {
    assumeTrue(Corpus.isPresent(), Corpus.absence());
    Map<String, Object> schema =
        Json.asObject(Json.parse(Corpus.read("mcp/2026-07-28/schema.json")));
    schema.put("$ref", "#/$defs/ContentBlock");
    SchemaValidator validator = SchemaValidator.of(Json.compact(schema));
    assertThat(Example.MCP_CONTENT.documents(Document.Verdict.VALID))
        .isNotEmpty()
        .allSatisfy(document -> assertThat(validator.issues(document.json())).isEmpty());
    assertThat(validator.issues("{\"type\":\"text\",\"text\":5}"))
        .extracting(Issue::pointer)
        .containsExactly("/text");
  }
}
