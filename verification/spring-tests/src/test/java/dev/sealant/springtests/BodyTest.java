package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.KeySet;
import dev.sealant.schema.internal.json.Json;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyTest {
  private final Server server = Server.standard();

  @Test
  void goodBodyIsEchoedWithItsTags() throws IOException {
    Server.Answer answer = server.post("/payments", Application.document("good.json"));

    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.at()).isEqualTo(Json.parse(Application.document("good.json")));
  }

  @Test
  void threeFaultsGetThreeErrors() throws IOException {
    Server.Answer answer = server.post("/payments", Application.document("bad.json"));

    assertThat(answer.errors())
        .containsExactly(
            "/0/type unknown_tag: \"crad\" is not a known type. Did you mean \"card\"? Expected one of: card, bank, voucher.",
            "/1/amount wrong_type: expected an integer, found the string \"5000\". Remove the quotes.",
            "/2/shop unknown_value: \"lisbn\" is not a known shop. Did you mean \"lisbon\"? Expected one of: berlin, lisbon, oslo.");
    assertThat(answer.at("title")).isEqualTo("Bad Request");
    assertThat(answer.at("detail")).isEqualTo("3 issues in the request body.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          /payments | [{'type':1}]                 | /0 malformed_json: line 1, column 3: JSON has no single quotes.
          /payments | [{"type":"card"              | malformed_json: line 1, column 16: the input ends
          /payments | ~~                           | malformed_json: the body is empty or null.
          /payments | null                         | malformed_json: the body is empty or null.
          /payments | {}                           | wrong_type: expected an array
          /plain    | {"count":1,"sizes":[1,"x"]}  | /sizes/1 wrong_type:
          /plain    | {"count":99999999999}        | /count constraint:
          /plain    | {"count":1,"sizes":[1 2]}    | malformed_json: line 1, column 23: a comma
          /basket   | {"payment":{"type":"crad"}}  | /payment/type unknown_tag:
          """)
  void everyKindOfBadBodyIsAProblem(String path, String body, String error) {
    assertThat(server.post(path, body).errors()).singleElement().asString().contains(error);
  }

  @Test
  void typeThatTheModuleDoesNotOwnIsStillCoerced() {
    assertThat(server.post("/plain", "{\"count\":\"2\",\"sizes\":[]}").body())
        .isEqualTo("{\"count\":2,\"sizes\":[]}");
  }

  @Test
  void supplierBeanGivesTheKeysOfTheMoment() {
    String van = "{\"courier\":\"van\"}";
    assertThat(server.post("/delivery", van).errors())
        .singleElement()
        .asString()
        .startsWith("/courier unknown_value");

    server.context.getBean(Application.class).couriers.set(KeySet.of("bike", "van"));

    assertThat(server.post("/delivery", van).body()).isEqualTo(van);
  }

  @Test
  void issuesBehindTheServersOwnFailureAreNotTheClients() {
    assertThat(server.get("/upstream").body()).doesNotContain("errors");
  }
}
