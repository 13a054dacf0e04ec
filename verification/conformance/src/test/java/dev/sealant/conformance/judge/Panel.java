package dev.sealant.conformance.judge;

import static dev.sealant.schema.JsonSchema.Draft.DRAFT_7;

import dev.sealant.schema.JsonSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Every validator, on both drafts of a schema. */
public final class Panel implements AutoCloseable {
  /** What one validator says of each document, under the schema with this text. */
  public record Verdicts(String judge, String schema, List<Boolean> accepted) {}

  private record Question(String schema, List<String> documents) {}

  /** The two Jacksons mostly export the same schema, and so ask the same question. */
  private static final Map<Question, List<Verdicts>> ANSWERS = new HashMap<>();

  private final Ajv ajv;

  public Panel() throws IOException, InterruptedException {
    ajv = new Ajv();
  }

  public List<Verdicts> verdicts(JsonSchema schema, List<String> documents) throws IOException {
    String modern = schema.toJson();
    String old = schema.draft(DRAFT_7).toJson();
    Question question = new Question(modern + old, List.copyOf(documents));
    if (!ANSWERS.containsKey(question)) {
      List<Verdicts> all = new ArrayList<>();
      all.add(ask("everit 07", old, Departures.forEverit(Judges.everit(old)), documents));
      for (String text : List.of(old, modern)) {
        String draft = text.equals(old) ? " 07" : " 2020";
        all.add(
            ask(
                "networknt" + draft,
                text,
                Departures.forNetworknt(Judges.networknt(text)),
                documents));
        all.add(ask("SchemaValidator" + draft, text, Judges.sealant(text), documents));
        all.add(
            new Verdicts(
                "ajv" + draft, text, ajv.verdicts(text, documents, Departures.AJV_OPTIONS)));
      }
      ANSWERS.put(question, all);
    }
    return ANSWERS.get(question);
  }

  private static Verdicts ask(
      String judge, String schema, Predicate<String> test, List<String> documents) {
    return new Verdicts(judge, schema, documents.stream().map(test::test).toList());
  }

  @Override
  public void close() {
    ajv.close();
  }
}
