package dev.sealant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.sealant.examples.catalogue.Document;
import dev.sealant.examples.catalogue.Document.Verdict;
import dev.sealant.examples.catalogue.Example;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every valid document is read, whatever the order of its keys, and written back as it was. */
class RoundTripTest {
  @ParameterizedTest
  @CsvSource({
    "PAYMENTS, 1",
    "GEOJSON, 77",
    "PANDOC, 2",
    "NOTEBOOK, 8",
    "FUTURE_NOTEBOOK, 9",
    "MCP, 21",
    "MCP_CONTENT, 5",
    "SLACK, 22",
    "RUSTDOC, 1"
  })
  void isWrittenBackAsEqualJson(Example example, int count) throws IOException {
    List<Document> documents = Reading.documents(example, Verdict.VALID);

    assertThat(documents).hasSize(count);
    for (Document document : documents) {
      assertWrittenAs(example, document, Reading.tree(document.json()));
    }
  }

  @Test
  void aPatchIsWrittenBackWithoutTheMembersThatItsOperationsIgnore() throws IOException {
    List<Document> documents = Reading.documents(Example.JSON_PATCH, Verdict.VALID);

    assertThat(documents).hasSize(76);
    for (Document document : documents) {
      JsonNode expected = Reading.tree(document.json());
      for (JsonNode operation : expected) {
        String operand =
            switch (operation.get("op").asText()) {
              case "move", "copy" -> "from";
              case "remove" -> "path";
              default -> "value";
            };
        ((ObjectNode) operation).retain("op", "path", operand);
      }
      assertWrittenAs(Example.JSON_PATCH, document, expected);
    }
  }

  @ParameterizedTest
  @EnumSource
  void keyOrderDoesNotChangeTheValue(Example example) throws IOException {
    Random random = new Random(1);
    Map<String, Consumer<List<String>>> orders =
        new TreeMap<>(
            Map.of(
                "sorted",
                Collections::sort,
                "sorted backwards",
                members -> members.sort(Comparator.reverseOrder()),
                "reversed",
                Collections::reverse,
                "shuffled",
                members -> Collections.shuffle(members, random)));

    for (Document document : Reading.documents(example, Verdict.VALID)) {
      Object expected = Reading.read(example, document.json());
      for (var order : orders.entrySet()) {
        try (JsonParser parser = new ObjectMapper().createParser(document.json())) {
          parser.nextToken();
          Object value = Reading.read(example, reordered(parser, order.getValue()));
          assertThat(value.equals(expected)).as("%s, %s", document, order.getKey()).isTrue();
        }
      }
    }
  }

  private static void assertWrittenAs(Example example, Document document, JsonNode expected)
      throws IOException {
    assertThat(Reading.issues(example, document.json())).as(document.name()).isEmpty();
    String written = Reading.MAPPER.writeValueAsString(Reading.read(example, document.json()));
    assertThat(Reading.sameJson(Reading.tree(written), expected))
        .as("%s was written as %.2000s", document, written)
        .isTrue();
  }

  /** Copies tokens as text, since a tree would change the spelling of numbers. */
  private static String reordered(JsonParser parser, Consumer<List<String>> order)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (!token.isStructStart()) {
      boolean quoted = token == JsonToken.VALUE_STRING || token == JsonToken.FIELD_NAME;
      return quoted ? new TextNode(parser.getText()).toString() : parser.getText();
    }
    List<String> parts = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      String part = reordered(parser, order);
      if (token == JsonToken.START_OBJECT) {
        parser.nextToken();
        part += ":" + reordered(parser, order);
      }
      parts.add(part);
    }
    if (token == JsonToken.START_ARRAY) {
      return "[" + String.join(",", parts) + "]";
    }
    order.accept(parts);
    return "{" + String.join(",", parts) + "}";
  }
}
