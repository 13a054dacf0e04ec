package dev.sealant.conformance;

import static dev.sealant.schema.JsonSchema.Draft.DRAFT_7;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.judge.Exemptions;
import dev.sealant.conformance.judge.Judges;
import dev.sealant.conformance.judge.Panel;
import dev.sealant.conformance.judge.Panel.Verdicts;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.conformance.zoo.Values;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Law 2: the reader accepts a document exactly when its input schema does, whoever runs the schema.
 * {@code -Dsealant.documents} sets the number of documents for each model.
 */
class AgreementTest {
  private static final int DOCUMENTS = Integer.getInteger("sealant.documents", 100);
  private static final Map<String, Integer> TALLY = new TreeMap<>();

  private static Panel panel;

  static List<Model> models() {
    return Model.all();
  }

  @BeforeAll
  static void startValidators() throws Exception {
    panel = new Panel();
  }

  @AfterAll
  static void stopValidators() {
    if (panel != null) {
      panel.close();
      System.out.println("Agreement, seed " + Documents.SEED + ": " + TALLY);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyValidatorGivesTheReadersVerdict(Model model) throws IOException {
    JsonValidator<Object> reader = model.validator();
    List<String> documents = new Documents(reader.shape()).texts(DOCUMENTS);
    List<Verdicts> verdicts = panel.verdicts(JsonSchema.of(reader.shape()), documents);
    List<String> disagreements = new ArrayList<>();
    int valid = 0;
    for (int i = 0; i < documents.size(); i++) {
      String document = documents.get(i);
      List<Issue> issues = reader.check(document).issues();
      assertThat(reader.accepts(document)).as(document).isEqualTo(issues.isEmpty());
      valid += issues.isEmpty() ? 1 : 0;
      count(issues.isEmpty() ? "documents, valid" : "documents, invalid");
      for (Verdicts judge : verdicts) {
        if (judge.accepted().get(i) != issues.isEmpty()
            && !isExempt(model, judge, document, issues)) {
          disagreements.add(judge.judge() + " on " + document + "; the reader: " + issues);
        }
      }
    }

    assertThat(shortest(disagreements)).as("of %d disagreements", disagreements.size()).isEmpty();
    assertThat(valid).as("valid documents").isBetween(2, documents.size() - 2);
  }

  @ParameterizedTest
  @MethodSource("models")
  void whatIsWrittenPassesTheOutputSchema(Model model) throws IOException {
    JsonValidator<Object> reader = model.validator();
    List<String> written = new ArrayList<>();
    for (String document : new Documents(reader.shape()).texts(DOCUMENTS / 2)) {
      Optional<Object> value = reader.tryParse(document);
      if (value.isPresent()) {
        written.add(model.write(value.get()));
        count("written");
      }
    }
    List<String> refused = new ArrayList<>();
    for (Verdicts judge : panel.verdicts(JsonSchema.of(reader.shape()).output(), written)) {
      for (int i = 0; i < written.size(); i++) {
        if (!judge.accepted().get(i) && !isExempt(model, judge, written.get(i), List.of())) {
          refused.add(judge.judge() + " on " + written.get(i));
        }
      }
    }

    assertThat(written).isNotEmpty();
    assertThat(shortest(refused)).isEmpty();
  }

  @Test
  void schemasFollowTheMappersRootWrappingAndSpellings() throws IOException {
    ObjectMapper mapper =
        JsonMapper.builder()
            .enable(SerializationFeature.WRAP_ROOT_VALUE)
            .enable(DeserializationFeature.UNWRAP_ROOT_VALUE)
            .defaultBase64Variant(Base64Variants.MODIFIED_FOR_URL)
            .withConfigOverride(
                LocalDate.class,
                dates -> dates.setFormat(JsonFormat.Value.forPattern("dd.MM.uuuu")))
            .addModule(SealantModule.builder().keySet("region", KeySet.of("eu-1")).build())
            .build();
    Model model = new Model("wrapped", mapper, Values.Scalars.class);
    List<String> documents =
        List.of(
            model.write(new Values.Scalars.Bytes(new byte[] {-5, -1})),
            model.write(
                new Values.Scalars.Local(
                    LocalDate.EPOCH, LocalTime.NOON, LocalDate.EPOCH.atStartOfDay())),
            "{\"type\":\"Bytes\",\"data\":\"\"}");
    JsonSchema schema = JsonSchema.of(model.validator().shape());

    assertThat(documents.get(0) + documents.get(1)).contains("{\"Scalars\":", "-_8", "01.01.1970");
    assertThat(documents).map(model.validator()::accepts).containsExactly(true, true, false);
    for (JsonSchema side : List.of(schema, schema.output())) {
      assertThat(panel.verdicts(side, documents))
          .extracting(Verdicts::accepted)
          .containsOnly(List.of(true, true, false));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void everySchemaIsValidUnderItsMetaschema(Model model) {
    JsonSchema input = JsonSchema.of(model.validator().shape());
    for (JsonSchema schema :
        List.of(input, input.output(), input.draft(DRAFT_7), input.output().draft(DRAFT_7))) {
      assertThat(Judges.metaschemaErrors(schema.toJson())).isEmpty();
    }
  }

  private static boolean isExempt(
      Model model, Verdicts judge, String document, List<Issue> issues) {
    Optional<String> cause =
        new Exemptions(judge.judge(), judge.schema(), model.foldsCase()).explain(document, issues);
    count(cause.map(each -> each + " (" + judge.judge() + ")").orElse("disagreements"));
    return cause.isPresent();
  }

  private static List<String> shortest(List<String> failures) {
    return failures.stream().sorted(Comparator.comparingInt(String::length)).limit(8).toList();
  }

  private static void count(String what) {
    TALLY.merge(what, 1, Integer::sum);
  }
}
