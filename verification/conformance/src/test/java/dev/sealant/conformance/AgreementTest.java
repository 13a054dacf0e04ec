package dev.sealant.conformance;

import static dev.sealant.schema.JsonSchema.Draft.DRAFT_7;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.judge.Ajv;
import dev.sealant.conformance.judge.Departures;
import dev.sealant.conformance.judge.Judges;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.schema.JsonSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Law 2: the reader accepts a document exactly when its input schema does, whoever runs the schema.
 * {@code -Dsealant.documents} sets the number of documents for each model.
 */
class AgreementTest {
  private static final int DOCUMENTS = Integer.getInteger("sealant.documents", 100);
  private static final Map<String, Integer> TALLY = new TreeMap<>();

  private static Ajv ajv;

  static List<Model> models() {
    return Model.all();
  }

  @BeforeAll
  static void startAjv() throws Exception {
    ajv = new Ajv();
  }

  @AfterAll
  static void stopAjv() {
    if (ajv != null) {
      ajv.close();
      System.out.println("Agreement, seed " + Documents.SEED + ": " + TALLY);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyValidatorGivesTheReadersVerdict(Model model) throws IOException {
    JsonValidator<Object> reader = model.validator();
    List<String> documents = new Documents(reader.shape()).texts(DOCUMENTS);
    Map<String, List<Boolean>> verdicts = verdicts(JsonSchema.of(reader.shape()), documents);
    List<String> disagreements = new ArrayList<>();
    int valid = 0;
    for (int i = 0; i < documents.size(); i++) {
      String document = documents.get(i);
      List<Issue> issues = reader.check(document).issues();
      assertThat(reader.accepts(document)).as(document).isEqualTo(issues.isEmpty());
      valid += issues.isEmpty() ? 1 : 0;
      count(issues.isEmpty() ? "documents, valid" : "documents, invalid");
      for (Map.Entry<String, List<Boolean>> judge : verdicts.entrySet()) {
        if (judge.getValue().get(i) != issues.isEmpty()) {
          String exception = exception(model, judge.getKey(), document, issues);
          count(exception == null ? "disagreements" : exception + " (" + judge.getKey() + ")");
          if (exception == null) {
            disagreements.add(judge.getKey() + " on " + document + "; the reader: " + issues);
          }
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
    verdicts(JsonSchema.of(reader.shape()).output(), written)
        .forEach(
            (judge, verdicts) ->
                IntStream.range(0, written.size())
                    .filter(i -> !verdicts.get(i))
                    .mapToObj(written::get)
                    .filter(each -> exception(model, judge, each, List.of()) == null)
                    .forEach(each -> refused.add(judge + " on " + each)));
    assertThat(written).isNotEmpty();
    assertThat(shortest(refused)).isEmpty();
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

  private static Map<String, List<Boolean>> verdicts(JsonSchema schema, List<String> documents)
      throws IOException {
    String modern = schema.toJson();
    String old = schema.draft(DRAFT_7).toJson();

    Map<String, Predicate<String>> judges =
        Map.of(
            "everit 07", Departures.forEverit(Judges.everit(old)),
            "networknt 07", Departures.forNetworknt(Judges.networknt(old)),
            "networknt 2020", Departures.forNetworknt(Judges.networknt(modern)),
            "SchemaValidator 07", Judges.sealant(old),
            "SchemaValidator 2020", Judges.sealant(modern));
    Map<String, List<Boolean>> verdicts = new TreeMap<>();
    judges.forEach(
        (name, judge) -> verdicts.put(name, documents.stream().map(judge::test).toList()));
    verdicts.put("ajv 07", ajv.verdicts(old, documents, Departures.AJV_OPTIONS));
    verdicts.put("ajv 2020", ajv.verdicts(modern, documents, Departures.AJV_OPTIONS));
    return verdicts;
  }

  /** The documented exception that explains a differing verdict, if there is one. */
  private static String exception(Model model, String judge, String document, List<Issue> issues) {
    Set<Issue.Code> codes = issues.stream().map(Issue::code).collect(Collectors.toSet());
    if (codes.equals(Set.of(Issue.Code.REJECTED))) {
      return "check in a constructor";
    } else if (codes.equals(Set.of(Issue.Code.DUPLICATE_FIELD)) && model.foldsCase()) {
      return "one key in two cases";
    } else if (codes.equals(Set.of(Issue.Code.DUPLICATE_FIELD))
        && issues.stream().allMatch(issue -> issue.pointer().matches("(?is)/codes/.*"))) {
      return "two map keys for the unknown constant";
    } else if (!issues.isEmpty()
        && issues.stream()
            .allMatch(issue -> issue.message().startsWith("expected a URI, found the string"))
        && judge.matches("(ajv|networknt).*")) {
      return "format not asserted";
    } else if (judge.startsWith("networknt")
        && codes.equals(Set.of(Issue.Code.DUPLICATE_FIELD))
        && Departures.hasIntegerInDisguise(document)) {
      return "1.0 beside 1 in a set";
    }
    return judge.startsWith("ajv") && Departures.exceedsDoubles(document)
        ? "number beyond a double"
        : null;
  }

  private static List<String> shortest(List<String> failures) {
    return failures.stream().sorted(Comparator.comparingInt(String::length)).limit(8).toList();
  }

  private static void count(String what) {
    TALLY.merge(what, 1, Integer::sum);
  }
}
