package dev.sealant.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Panic;
import dev.sealant.Satisfies;
import dev.sealant.Tagged;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SatisfiesTest {
  private final ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());

  @Satisfies(
      """
      {"dependentRequired": {"card": ["expiry"]}}
      """)
  record Order(
      Optional<String> card, Optional<String> expiry, @Satisfies(format = "ipv4") String client) {}

  @Satisfies("{\"multipleOf\": 2}")
  interface Even {}

  sealed interface Step {
    @Satisfies(
        value = "{\"properties\": {\"by\": {\"not\": {\"$ref\": \"Even\"}}}}",
        refs = Even.class)
    record Hop(int by) implements Step {}

    record Rest() implements Step {}
  }

  record Route(List<Step> steps) {}

  /** The pointers and codes of the reader's issues. The exported schema must give its verdict. */
  private List<String> issues(Class<?> type, String json) {
    JsonValidator<?> validator = Sealant.validator(mapper, type);
    List<Issue> issues = validator.check(json).issues();
    assertThat(validator.tryParse(json).isPresent()).isEqualTo(issues.isEmpty());
    for (JsonSchema.Draft draft : JsonSchema.Draft.values()) {
      String schema = JsonSchema.of(validator.shape()).draft(draft).toJson();
      assertThat(SchemaValidator.of(schema).issues(json).isEmpty()).isEqualTo(issues.isEmpty());
    }
    return issues.stream().map(issue -> issue.pointer() + " " + issue.code()).toList();
  }

  @Test
  void issuesOfTheSchemaComeWithThoseOfTheType() {
    assertThat(issues(Order.class, "{\"client\": \"10.0.0.1\"}")).isEmpty();
    assertThat(issues(Order.class, "{\"card\": 4, \"client\": \"10.0.0\"}"))
        .containsExactly("/card wrong_type", "/client wrong_type", "/expiry missing_field");
  }

  @Test
  void mapperChecksItToo() {
    assertThatThrownBy(
            () -> mapper.readValue("{\"card\":\"4\",\"client\":\"1.1.1.1\"}", Order.class))
        .isInstanceOf(InvalidJsonException.class)
        .hasMessageContaining("/expiry");
  }

  @Test
  void variantIsCheckedWhereverItsTagStands() {
    String json =
        """
        {"steps": [{"type": "Hop", "by": 1}, {"type": "Hop", "by": 2},
          {"by": 4, "type": "Hop"}, {"type": "Rest"}]}""";
    assertThat(issues(Route.class, json))
        .containsExactly("/steps/1/by constraint", "/steps/2/by constraint");
    Issue last = Sealant.validator(mapper, Route.class).check(json).issues().get(1);
    assertThat(List.of(last.line(), last.column())).containsExactly(2, 10);
  }

  @Test
  void checkHoldsOnceReadersAreWarm() {
    JsonValidator<Route> routes = Sealant.validator(mapper, Route.class);
    for (int by = 0; by < 3000; by++) {
      String json = "{\"steps\": [{\"type\": \"Hop\", \"by\": " + by + "}]}";
      assertThat(routes.check(json).issues()).hasSize(1 - by % 2);
    }
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Setting {
    record Named(String name) implements Setting {}

    record Flag(@JsonValue @Satisfies("{\"type\": [\"boolean\", \"null\"]}") JsonNode json)
        implements Setting {}
  }

  @Test
  void typeNarrowsFreeFormJsonSoThatAUnionChoosesByKind() {
    assertThat(issues(Setting.class, "true")).isEmpty();
    assertThat(issues(Setting.class, "{}")).containsExactly("/name missing_field");
    assertThat(issues(Setting.class, "1")).containsExactly(" no_match");
  }

  @Test
  void openApi30LeavesItOutWhole() {
    OpenApi api = OpenApi.of(Sealant.validator(mapper, Route.class).shape());
    assertThat(api.toJson()).contains("#/components/schemas/Satisfies.Even");
    assertThat(api.version(OpenApi.Version.V3_0).toJson()).doesNotContain("Even", "\"not\"");
  }

  @Satisfies(
      value = "{\"properties\": {\"next\": {\"$ref\": \"Chain\"}}, \"maxProperties\": 2}",
      refs = Chain.class)
  record Chain(List<Integer> load, Optional<Chain> next) {}

  @Test
  void checksWithinChecksHoldTheValueOnce() {
    String link = "{\"load\": [" + "1,".repeat(20) + "1], \"next\": ";
    String json = link.repeat(150) + "{\"load\": []}" + "}".repeat(150);
    // About 4,000 tokens. A copy for each level would hold 75 times as many.
    ObjectMapper small =
        new ObjectMapper()
            .registerModule(SealantModule.builder().maxBufferedBytes(1 << 20).build());
    assertThat(Sealant.validator(small, Chain.class).check(json).issues()).isEmpty();
    assertThat(issues(Chain.class, "{\"load\": [], \"next\": {\"load\": [], \"next\": 1}}"))
        .containsExactly("/next/next wrong_type");
  }

  record Dangling(@Satisfies("{\"$ref\": \"Even\"}") int n) {}

  record Malformed(@Satisfies("{\"minimum\": \"1\"}") int n) {}

  @Test
  void faultySchemaIsADeclarationError() {
    assertThatThrownBy(() -> Sealant.validator(mapper, Dangling.class).check("{}"))
        .isInstanceOf(Panic.class)
        .hasMessageContaining("Dangling.n")
        .hasMessageContaining("names no class among its refs");
    assertThatThrownBy(() -> Sealant.validator(mapper, Malformed.class).check("{}"))
        .isInstanceOf(Panic.class)
        .hasMessageContaining("minimum must be a number");
  }
}
