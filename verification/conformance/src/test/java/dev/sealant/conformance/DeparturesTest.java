package dev.sealant.conformance;

import static dev.sealant.schema.JsonSchema.Draft.DRAFT_7;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.KeySet;
import dev.sealant.conformance.judge.Ajv;
import dev.sealant.conformance.judge.Departures;
import dev.sealant.conformance.judge.Exemptions;
import dev.sealant.conformance.judge.Judges;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.SchemaValidator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a validator departs from the specification, as docs/schemas.md lists it. */
class DeparturesTest {
  private static final String DRAFT = "\"$schema\":\"http://json-schema.org/draft-07/schema#\",";

  private static Ajv ajv;

  @BeforeAll
  static void startAjv() throws Exception {
    ajv = new Ajv();
  }

  @AfterAll
  static void stopAjv() {
    if (ajv != null) {
      ajv.close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "type":"integer"       | 1.0                    | true
          "pattern":"^a$"        | "a\\n"                 | false
          "pattern":"^\\\\s$"    | "\\u00a0"              | true
          "format":"date-time"   | "2023-02-30T00:00:00Z" | false
          "format":"date-time"   | "2023-02-03t00:00:00z" | true
          "format":"email"       | "ann@host.internal"    | true
          "format":"uuid"        | "1-1"                  | false
          "format":"duration"    | "soon"                 | false
          """)
  void everitIsWrongWhereSchemaValidatorIsRight(String keyword, String document, boolean valid) {
    String schema = "{" + DRAFT + keyword + "}";
    assertThat(Judges.everit(schema).test(document)).isEqualTo(!valid);
    assertThat(Judges.sealant(schema).test(document)).isEqualTo(valid);
  }

  @Test
  void everitIgnoresConstWithoutADraftAndCannotLoad2020() {
    assertThat(Judges.everit("{\"const\":1}").test("2")).isTrue();
    assertThat(Judges.sealant("{\"const\":1}").test("2")).isFalse();
    String modern = JsonSchema.of(KeySet.of("a").shape()).toJson();
    assertThatThrownBy(() -> Judges.everit(modern))
        .hasMessageContaining("could not determine version");
    assertThat(Judges.everit(JsonSchema.of(KeySet.of("a").shape()).draft(DRAFT_7).toJson()))
        .accepts("\"a\"")
        .rejects("\"b\"");
  }

  @Test
  void networkntOverflowsOnAHugeIntegerWithAnExponent() {
    String schema = "{\"type\":\"integer\",\"maximum\":10}";
    assertThat(Judges.networknt(schema)).accepts("1E+309").rejects("1" + "0".repeat(309));
    assertThat(Judges.sealant(schema)).rejects("1E+309");
  }

  @Test
  void networkntTellsEqualNumbersApartInASet() {
    String schema = "{\"uniqueItems\":true}";
    assertThat(Judges.networknt(schema)).accepts("[1.0,1]").rejects("[1,1]");
    assertThat(Judges.sealant(schema)).rejects("[1.0,1]");
  }

  @Test
  void ajvCannotSeeTheEdgeOfALong() throws IOException {
    String schema = "{\"maximum\":9223372036854775807}";
    assertThat(ajv.verdicts(schema, List.of("9223372036854775808"), Map.of()))
        .containsExactly(true);
    assertThat(Judges.networknt(schema)).rejects("9223372036854775808");
  }

  @Test
  void ajvTakesAnOverflowForNoNumber() throws IOException {
    String schema = "{\"type\":\"number\"}";

    assertThat(ajv.verdicts(schema, List.of("1E+309"), Map.of())).containsExactly(false);
    assertThat(ajv.verdicts(schema, List.of("1E+309"), Departures.AJV_OPTIONS))
        .containsExactly(true);
  }

  @Test
  void aLargeNumberExcusesAjvOnlyWhereRoundingItTurnsTheVerdict() {
    String schema = "{\"items\":{\"type\":\"integer\",\"maximum\":9223372036854775807}}";
    Exemptions exemptions = new Exemptions("ajv 2020", schema, false);
    SchemaValidator exact = SchemaValidator.of(schema);

    String edge = "[9223372036854775808]";
    assertThat(exemptions.explain(edge, exact.issues(edge))).contains("number beyond a double");
    for (String other : List.of("[9223372036854775808,true]", "[9223372036854775807]", "[1E+39]")) {
      assertThat(exemptions.explain(other, exact.issues(other))).as(other).isEmpty();
    }
  }

  @Test
  void ajvNeedsAPrecisionForDecimalFractions() throws IOException {
    String schema = "{\"multipleOf\":0.01}";
    List<String> documents = List.of("0.07", "0.071");
    assertThat(ajv.verdicts(schema, documents, Map.of())).containsExactly(false, false);
    assertThat(ajv.verdicts(schema, documents, Departures.AJV_OPTIONS))
        .containsExactly(true, false);
  }
}
