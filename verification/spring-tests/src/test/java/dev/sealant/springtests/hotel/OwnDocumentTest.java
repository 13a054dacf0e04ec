package dev.sealant.springtests.hotel;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.springtests.Server;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The hotel's OpenAPI document keeps what its annotations say, and tells the truth. */
class OwnDocumentTest {
  private final Server server = Hotels.advised();
  private final Server.Answer docs = server.get("/v3/api-docs");

  private Map<String, Object> schema(String name, String... path) {
    Object part = docs.at("components", "schemas", name);
    for (String key : path) {
      part = Json.asObject(part).get(key);
    }
    return Json.asObject(part);
  }

  @Test
  void everyResponseFitsTheDocument() {
    int checked = 0;
    for (Hotels.Request request : Hotels.requests()) {
      String method = request.body() == null ? "get" : "post";
      Map<String, Object> path =
          Json.asObject(
              Json.asObject(docs.at("paths")).get(request.path().replaceFirst("\\?.*", "")));
      // The vendor's loose response is refused now; docs/migrating.md says how to exclude it.
      if (path == null || !path.containsKey(method) || request.path().equals("/rate")) {
        continue;
      }
      Server.Answer answer = request.sendTo(server);
      assertThat(answer.status()).as(request.toString()).isIn(200, 400);
      Map<String, Object> responses =
          Json.asObject(Json.asObject(path.get(method)).get("responses"));
      Map<String, Object> content =
          Json.asObject(
              Json.asObject(responses.get(answer.status() == 200 ? "200" : "4XX")).get("content"));
      Object schema = Json.asObject(content.values().iterator().next()).get("schema");
      assertThat(
              SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                  .getSchema(
                      Json.compact(
                          Json.object(
                              "allOf", List.of(schema), "components", docs.at("components"))))
                  .validate(answer.body(), InputFormat.JSON))
          .as(request + " " + answer)
          .isEmpty();
      checked++;
    }
    assertThat(checked).isGreaterThan(50);
  }

  @Test
  void namesDescriptionsExamplesAndDeprecationStay() {
    assertThat(schema("AddOn"))
        .containsEntry("description", "Something that a guest adds to a stay.")
        .containsKey("discriminator");
    assertThat(schema("BookingReceipt")).containsEntry("description", "What was booked.");
    assertThat(Json.compact(schema("Breakfast", "properties", "days")))
        .contains("\"description\":\"How many mornings.\"", "\"example\":2");
    assertThat(schema("ModelStay", "properties", "from")).containsEntry("example", "2024-01-31");
    assertThat(schema("Parking")).containsEntry("deprecated", true);
    assertThat(schema("Parking", "properties", "number_plate"))
        .containsEntry("deprecated", true)
        .containsEntry("example", "B-AB 12");
    assertThat(schema("Booking", "properties", "tier"))
        .containsEntry("description", "The guest's standing.")
        .containsEntry("example", "GOLD");
  }

  @Test
  void hiddenPropertiesAreNotPublished() {
    assertThat(docs.body()).doesNotContain("auditTrail", "upgrade", "x-sealant");
  }

  @Test
  void springdocDescribesWhatSealantCannot() {
    assertThat(Json.compact(schema("BookingReceipt", "properties", "price"))).contains("EUR$");
    assertThat(Json.compact(schema("BookingReceipt", "properties", "language")))
        .contains("\"string\"");
    String page = schema("BookingReceipt", "properties", "offers").get("$ref").toString();
    assertThat(
            Json.compact(
                schema(page.substring(page.lastIndexOf('/') + 1), "properties", "items", "items")))
        .contains("#/components/schemas/AddOn");
  }
}
