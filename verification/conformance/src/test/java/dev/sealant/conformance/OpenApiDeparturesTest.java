package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import dev.sealant.Unknown;
import dev.sealant.conformance.judge.Ajv;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.OpenApi;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Where a validator and the reader differ on OpenAPI's own keywords, as docs/schemas.md says. */
class OpenApiDeparturesTest {
  private static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new SealantModule());
  private static final Map<String, Object> LAX = Map.of("strict", false, "validateFormats", false);

  sealed interface Job {
    record Scan(int dpi) implements Job {}

    @Unknown
    record Other(String tag) implements Job {}
  }

  record Slot(@Nullable Job job) {}

  /** A schema that refers to one of the document's components. */
  private static ObjectNode schema(Class<?> type, OpenApi.Version version) throws IOException {
    String document = OpenApi.of(Sealant.validator(MAPPER, type).shape()).version(version).toJson();
    return MAPPER
        .createObjectNode()
        .put("$ref", "#/components/schemas/" + type.getSimpleName())
        .set("components", MAPPER.readTree(document).get("components"));
  }

  @Test
  void ajvLoadsANullableReferenceOnlyInOpenApi31() throws Exception {
    List<String> documents =
        List.of("{\"job\":null}", "{\"job\":{\"type\":\"New\"}}", "{\"job\":1}");
    String modern = schema(Slot.class, OpenApi.Version.V3_1).toString();
    String old = schema(Slot.class, OpenApi.Version.V3_0).toString();
    try (Ajv ajv = new Ajv()) {
      assertThat(ajv.verdicts(modern, documents, LAX)).containsExactly(true, true, false);
      assertThatThrownBy(() -> ajv.verdicts(old, documents, LAX))
          .hasMessageContainingAll("nullable", "cannot be used without", "type");
    }
  }

  @Test
  void networkntRefusesAnUnknownTagOnlyWhereItFollowsTheDiscriminator() throws IOException {
    ObjectNode schema = schema(Job.class, OpenApi.Version.V3_1);
    Schema following = SchemaRegistry.withDialect(Dialects.getOpenApi31()).getSchema(schema);
    Schema plain = SchemaRegistry.withDialect(Dialects.getDraft202012()).getSchema(schema);

    assertThat(following.validate(MAPPER.readTree("{\"type\":\"Scan\",\"dpi\":1}"))).isEmpty();
    assertThat(following.validate(MAPPER.readTree("{\"type\":\"New\"}"))).isNotEmpty();
    assertThat(plain.validate(MAPPER.readTree("{\"type\":\"New\"}"))).isEmpty();
  }
}
