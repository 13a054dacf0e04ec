package dev.sealant.examples;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Issue;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Document.Verdict;
import dev.sealant.examples.catalogue.Example;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.util.List;
import java.util.stream.Stream;

/** Reads, writes and compares the documents of the examples. */
final class Reading {
  static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new SealantModule());

  /** Has no module, and rounds no number. */
  private static final ObjectMapper EXACT =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private Reading() {}

  /** Returns an example's documents, or skips the test if there is no corpus. */
  static List<Document> documents(Example example, Verdict... verdicts) {
    assumeTrue(example.isAvailable(), Corpus.absence());
    return Stream.of(verdicts).flatMap(verdict -> example.documents(verdict).stream()).toList();
  }

  static Object read(Example example, String json) throws JsonProcessingException {
    return MAPPER.readValue(json, MAPPER.constructType(example.type()));
  }

  static List<Issue> issues(Example example, String json) {
    return Sealant.validator(MAPPER, example.type()).check(json).issues();
  }

  static JsonNode tree(String json) throws JsonProcessingException {
    return EXACT.readTree(json);
  }

  /** Returns whether two trees are equal, with numbers compared by their exact value. */
  static boolean sameJson(JsonNode one, JsonNode other) {
    return one.equals(
        (a, b) ->
            a.isNumber() && b.isNumber()
                ? a.decimalValue().compareTo(b.decimalValue())
                : a.equals(b) ? 0 : 1,
        other);
  }
}
