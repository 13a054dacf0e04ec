package dev.sealant.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.sealant.JsonValidator;
import dev.sealant.schema.Compatibility;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.SchemaValidator;
import dev.sealant.schema.TypeScript;
import dev.sealant.shape.Shape;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openapitools.jackson.nullable.JsonNullable;

/** Other modules' containers and Lombok's classes inside sealed types, and what is exported. */
class ModuleTypesTest {
  sealed interface Change {}

  record Patch(JsonNullable<@Size(min = 2) String> name) implements Change {}

  record Batch(
      @Size(max = 2) ImmutableList<@Positive Integer> ids,
      ImmutableMap<String, Beans.Address> places)
      implements Change {}

  private static List<String> faults(JsonValidator<Object> validator, String json) {
    return validator.check(json.replace('\'', '"')).issues().stream()
        .map(issue -> issue.pointer() + " " + issue.code())
        .toList();
  }

  private static JsonNode definition(JsonValidator<Object> validator, String name) {
    return Mutations.tree(JsonSchema.of(validator.shape()).toJson()).at("/$defs/" + name);
  }

  @ParameterizedTest
  @EnumSource
  void jsonNullableTellsAbsentFromNullAndIsWrittenBackAsRead(Jackson jackson) {
    Map<String, JsonNullable<String>> cases =
        Map.of(
            "",
            JsonNullable.undefined(),
            ",\"name\":null",
            JsonNullable.of(null),
            ",\"name\":\"Ada\"",
            JsonNullable.of("Ada"));
    cases.forEach(
        (member, name) -> {
          String json = "{\"type\":\"Patch\"" + member + "}";
          assertThat(jackson.sealant().read(Change.class, json)).contains(new Patch(name));
          assertThat(jackson.sealant().write(Change.class, new Patch(name))).isEqualTo(json);
        });
  }

  @ParameterizedTest
  @EnumSource
  void theContentsOfOtherModulesContainersAreCheckedAndDescribed(Jackson jackson) {
    JsonValidator<Object> changes = jackson.sealant().validator(Change.class);
    assertThat(faults(changes, "{'type':'Patch','name':'x'}")).containsExactly("/name constraint");
    assertThat(faults(changes, "{'type':'Batch','ids':[1,0,2],'places':{'k':{'city':'x'}}}"))
        .containsExactly("/ids constraint", "/ids/1 constraint", "/places/k/city constraint");
    assertThat(definition(changes, "Patch").at("/properties/name"))
        .hasToString("{\"type\":[\"string\",\"null\"],\"minLength\":2}");
    assertThat(definition(changes, "Patch").at("/required")).hasToString("[\"type\"]");
    assertThat(definition(changes, "Batch").at("/properties/ids/maxItems").asInt()).isEqualTo(2);
    assertThat(definition(changes, "Batch").at("/properties/places").toString())
        .contains("#/$defs/Address");
  }

  @ParameterizedTest
  @EnumSource
  void lombokVariantsHaveEveryIssueAndAFullSchema(Jackson jackson) {
    JsonValidator<Object> shipments = jackson.sealant().validator(Lomboks.Shipment.class);
    assertThat(faults(shipments, "{'type':'Parcel'}"))
        .containsExactlyInAnyOrder("/grams missing_field", "/to missing_field");
    assertThat(faults(shipments, "{'type':'Letter','to':'x','express':[]}"))
        .containsExactly("/to constraint", "/express wrong_type");
    Object letter = shipments.parse("{\"to\":\"Ada\",\"type\":\"Letter\"}");
    assertThat(Mutations.tree(jackson.sealant().write(Lomboks.Shipment.class, letter)))
        .isEqualTo(Mutations.tree("{\"type\":\"Letter\",\"to\":\"Ada\",\"express\":true}"));
    assertThat(definition(shipments, "Parcel").get("required"))
        .map(JsonNode::asText)
        .containsExactlyInAnyOrder("type", "grams", "to");
    assertThat(TypeScript.of(shipments.shape()).toSource())
        .contains("grams: number;", "to?: string | null;", "express?: boolean;");
    assertThat(TypeScript.of(shipments.shape()).output().toSource())
        .contains("grams: number;", "express: boolean;");
  }

  @ParameterizedTest
  @EnumSource
  void aSchemaThatIsGivenForABeanStandsInPlaceOfItsOwn(Jackson jackson) {
    Shape shape = jackson.sealant().validator(Lomboks.Shipment.class).shape();
    assertThat(
            JsonSchema.of(shape).customType(Lomboks.Parcel.class, "{\"title\":\"given\"}").toJson())
        .contains("given", "express")
        .doesNotContain("grams");
    assertThat(TypeScript.of(shape).customType(Lomboks.Parcel.class, "{ given: 1 }").toSource())
        .contains("given", "express")
        .doesNotContain("grams");
  }

  static final class Before {
    public int count;
  }

  static final class After {
    @Positive public int count = 1;
  }

  @ParameterizedTest
  @EnumSource
  void theDiffSeesIntoBeans(Jackson jackson) {
    Compatibility.Side before = Compatibility.Side.of(jackson.sealant().validator(Before.class));
    Compatibility change =
        Compatibility.of(before, Compatibility.Side.of(jackson.sealant().validator(After.class)));
    assertThat(change.breaks(Compatibility.Direction.BACKWARD))
        .extracting(Compatibility.Finding::pointer)
        .containsExactly("/count");
  }

  enum Fit {
    SMALL("s"),
    LARGE("l");

    @JsonValue final String code;

    Fit(String code) {
      this.code = code;
    }

    @JsonCreator
    static Fit of(String code) {
      return code.equalsIgnoreCase("s") ? SMALL : LARGE;
    }
  }

  @JsonFormat(shape = JsonFormat.Shape.OBJECT)
  enum Planet {
    EARTH;

    public int getMoons() {
      return 1;
    }
  }

  record Shown(
      Fit size, Planet planet, @JsonProperty(access = JsonProperty.Access.READ_ONLY) String id)
      implements Seen {
    public String getLabel() {
      return null;
    }
  }

  sealed interface Seen {}

  @ParameterizedTest
  @EnumSource
  void enumsThatJacksonBindsAreExportedAndWhatIsWrittenFitsItsSchema(Jackson jackson) {
    JsonValidator<Object> seen = jackson.sealant().validator(Seen.class);
    assertThat(definition(seen, "Fit").get("enum")).hasToString("[\"s\",\"l\"]");
    String output = JsonSchema.of(seen.shape()).output().toJson();
    assertThat(Mutations.tree(output).at("/$defs/Planet/properties/moons/type").asText())
        .isEqualTo("integer");
    String written = jackson.sealant().write(Seen.class, new Shown(Fit.SMALL, Planet.EARTH, null));
    assertThat(written).contains("\"id\":null", "\"label\":null");
    assertThat(SchemaValidator.of(output).issues(written)).isEmpty();
  }
}
