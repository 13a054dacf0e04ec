package dev.sealant.schema;

import static dev.sealant.schema.JsonSchemaTest.at;
import static dev.sealant.schema.JsonSchemaTest.shape;
import static dev.sealant.schema.OpenApi.Version.V3_0;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.schema.JsonSchemaTest.Job;
import dev.sealant.schema.JsonSchemaTest.Point;
import dev.sealant.schema.JsonSchemaTest.Slot;
import dev.sealant.schema.JsonSchemaTest.Tray;
import dev.sealant.schema.internal.export.ForeignSchemas;
import dev.sealant.schema.internal.export.OpenApiComponents;
import dev.sealant.schema.internal.export.OpenApiExtras;
import dev.sealant.shape.Shape;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiTest {
  private static String component(OpenApi api, String path) {
    return at(api.toJson(), "/components/schemas/" + path).replace("#/components/schemas/", "");
  }

  @ParameterizedTest
  @EnumSource(OpenApi.Version.class)
  void aUnionIsOneNamedOneOfWithAFullMapping(OpenApi.Version version) {
    OpenApi api = OpenApi.of(shape(Job.class)).version(version);
    assertThat(component(api, "Job"))
        .isEqualTo(
            "{'oneOf':[{'$ref':'Print'},{'$ref':'Scan'}],'discriminator':{'propertyName':'type',"
                + "'mapping':{'print':'Print','scan':'Scan','digitise':'Scan'}}}");
    assertThat(component(api, "Print"))
        .isEqualTo(
            "{'type':'object','properties':{'type':{'type':'string','enum':['print']},"
                + "'pages':{'type':'integer','format':'int32','minimum':1,'maximum':2147483647}},"
                + "'required':['type','pages'],'additionalProperties':false}");
  }

  @Test
  void theDocumentHoldsEveryShape() {
    Shape jobs = shape(Job[].class);
    Shape slot = shape(Slot.class);
    String json = OpenApi.of(jobs, slot).version(OpenApi.Version.V3_0).info("Jobs", "2.1").toJson();

    assertThat(at(json, "/openapi")).isEqualTo("'3.0.3'");
    assertThat(at(json, "/info")).isEqualTo("{'title':'Jobs','version':'2.1'}");
    assertThat(at(json, "/components/schemas/JobArray/type")).isEqualTo("'array'");
    assertThat(at(json, "/components/schemas/Slot/required")).isEqualTo("['job']");
  }

  sealed interface Numbered {
    @Tag(number = 1)
    record Hello() implements Numbered {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Wrapped {
    record Seek(int to) implements Wrapped {}
  }

  @Tagged(whenMissing = Defaulted.Usual.class)
  sealed interface Defaulted {
    record Usual() implements Defaulted {}
  }

  @ParameterizedTest
  @ValueSource(classes = {Numbered.class, Wrapped.class, Defaulted.class})
  void onlyARequiredStringUnderAKeyIsADiscriminator(Class<?> type) {
    assertThat(OpenApi.of(shape(type)).toJson()).contains("oneOf").doesNotContain("discriminator");
  }

  record Mixed(
      Optional<Job> job,
      Optional<String> note,
      @Positive BigDecimal sum,
      Point corner,
      Map<Tray, JsonNode> trays) {}

  @Test
  void version30UsesItsOwnWords() {
    OpenApi api = OpenApi.of(shape(Mixed.class)).version(V3_0);
    assertThat(component(api, "Mixed/properties"))
        .isEqualTo(
            "{'job':{'allOf':[{'$ref':'Job'}],'nullable':true},"
                + "'note':{'type':'string','nullable':true},"
                + "'sum':{'type':'number','exclusiveMinimum':true,'minimum':0},"
                + "'corner':{'$ref':'Point'},"
                + "'trays':{'type':'object','additionalProperties':{'nullable':true}}}");
    assertThat(component(api, "Point"))
        .isEqualTo(
            "{'type':'array','minItems':2,'maxItems':2,'description':'By position: x, y.',"
                + "'items':{'nullable':true}}");
    assertThat(component(api, "Tray/x-enum-descriptions"))
        .isEqualTo("['Plain paper.','Deprecated.']");
  }

  @Test
  void aDefinitionThatDiffersByDirectionIsThereTwice() {
    Shape job = shape(Job.class);
    List<Shape> both = List.of(job, shape(Tray.class));
    OpenApiComponents components =
        OpenApiComponents.of(both, both, false, ForeignSchemas.NONE, OpenApiExtras.NONE, Set.of());
    assertThat(components.schemas())
        .containsOnlyKeys("Job", "JobInput", "Print", "PrintInput", "Scan", "ScanInput", "Tray");
    assertThat(components.input(job)).isEqualTo(Map.of("$ref", "#/components/schemas/JobInput"));
    assertThat(components.output(job)).isEqualTo(Map.of("$ref", "#/components/schemas/Job"));
  }
}
