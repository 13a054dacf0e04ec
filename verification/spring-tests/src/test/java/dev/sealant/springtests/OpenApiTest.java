package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.sealant.schema.internal.json.Json;
import io.swagger.v3.core.converter.ModelConverters;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenApiTest {
  private static final String[] REQUEST = {
    "post", "requestBody", "content", "application/json", "schema"
  };
  private static final String[] RESPONSE = {"post", "responses", "200", "content", "*/*", "schema"};

  private final Server server = Server.standard();
  private final Server.Answer docs = server.get("/v3/api-docs");

  /** The verdict of an independent validator on the served schema. */
  private boolean accepts(String path, String[] part, String json) {
    Object schema =
        docs.at(Stream.concat(Stream.of("paths", path), Stream.of(part)).toArray(String[]::new));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(
            Json.compact(
                Json.object("allOf", List.of(schema), "components", docs.at("components"))))
        .validate(json, InputFormat.JSON)
        .isEmpty();
  }

  private void assertVerdicts(String path, String json, boolean good) {
    Server.Answer answer = server.post(path, json);
    assertThat(answer.status()).as(json).isEqualTo(good ? 200 : 400);
    assertThat(accepts(path, REQUEST, json)).as(json).isEqualTo(good);
    if (good) {
      assertThat(accepts(path, RESPONSE, answer.body())).as(answer.body()).isTrue();
    }
  }

  @Test
  void servedSchemaGivesTheServersVerdicts() throws IOException {
    assertVerdicts("/payments", Application.document("good.json"), true);
    assertVerdicts("/payments", Application.document("bad.json"), false);
    for (Object oneFault : (List<?>) Json.parse(Application.document("bad.json"))) {
      assertVerdicts("/payments", Json.compact(List.of(oneFault)), false);
    }
    String card = "[{\"type\":\"card\",\"last4\":\"%s\",\"amount\":%d,\"currency\":\"%s\"}]";
    assertVerdicts("/payments", card.formatted("4242", 1, "usd"), true);
    assertVerdicts("/payments", card.formatted("424", 1, "usd"), false);
    assertVerdicts("/payments", card.formatted("4242", 0, "usd"), false);
    assertVerdicts("/payments", card.formatted("4242", 1, "DOLLAR"), false);
    assertVerdicts(
        "/payments",
        """
        [{"type":"bank","iban":"x","amount":1,"currency":"eur","reference":null}]""",
        true);
  }

  @Test
  void genericUnionIsDescribedInEachDirection() {
    String withoutDefault =
        """
        {"type":"Ok","value":{"type":"voucher","code":"A","shop":"oslo"}}""";

    assertVerdicts("/result", withoutDefault, true);
    assertThat(accepts("/result", RESPONSE, withoutDefault)).isFalse();
    assertVerdicts("/result", "{\"type\":\"Ok\",\"value\":5}", false);
    assertVerdicts("/result", "{\"type\":\"Failed\",\"why\":null}", true);
  }

  @Test
  void tuplesAndMapKeysSurviveSwaggersModel() {
    String route = "{\"steps\":[%s],\"tolls\":{\"%s\":1},\"colour\":%s}";

    assertVerdicts("/route", route.formatted("[\"Move\",1,2],[\"Stop\"]", "eur", "\"R\""), true);
    assertVerdicts("/route", route.formatted("", "eur", "null"), true);
    assertVerdicts("/route", route.formatted("[\"Move\",1]", "eur", "null"), false);
    assertVerdicts("/route", route.formatted("[\"Stop\",1]", "eur", "null"), false);
    assertVerdicts("/route", route.formatted("", "chf", "null"), false);
    assertVerdicts("/route", route.formatted("", "eur", "\"RED\""), false);
  }

  @Test
  void otherCallersOfSwaggerGetNoPlaceholder() {
    assertThat(ModelConverters.getInstance(true).readAll(Application.Basket.class))
        .containsKeys("Basket", "Payment");
  }

  @Test
  void unionInsideABeanIsDescribed() {
    String basket = "{\"items\":1,\"payment\":{\"type\":\"%s\",\"code\":\"A\",\"shop\":\"oslo\"}}";

    assertVerdicts("/basket", basket.formatted("voucher"), true);
    assertVerdicts("/basket", basket.formatted("cheque"), false);
  }

  @Test
  void unionHasADiscriminatorAndEnumsHaveTheirWireKeys() {
    assertThat(
            Json.asObject(docs.at("components", "schemas", "Payment", "discriminator", "mapping")))
        .containsOnlyKeys("card", "bank", "voucher");
    assertThat(docs.at("components", "schemas", "Currency", "enum"))
        .isEqualTo(List.of("eur", "gbp", "usd"));
    assertThat(Json.compact(docs.at("paths", "/currencies", "get", "parameters")))
        .contains("\"items\":{\"$ref\":\"#/components/schemas/Currency\"}", "\"default\":\"usd\"");
    assertThat(docs.body()).doesNotContain("x-sealant", "DOLLAR", "POUND", "\"raw\"");
  }
}
