package dev.sealant.schema;

import static dev.sealant.schema.JsonSchema.Provider.ANTHROPIC;
import static dev.sealant.schema.JsonSchema.Provider.GEMINI;
import static dev.sealant.schema.JsonSchema.Provider.OPENAI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.KeySet;
import dev.sealant.OneOf;
import dev.sealant.Panic;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Shapes;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Structured output within each provider's rules. */
class ProviderProfilesTest {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(
              SealantModule.builder()
                  .keySet(
                      "sku",
                      KeySet.of(
                          IntStream.range(0, 1500).mapToObj(n -> "k" + n).toArray(String[]::new)))
                  .build());

  record Count(int n) {}

  record Job(
      @Positive int pages,
      Duration within,
      @Size(min = 2) List<String> tags,
      Optional<String> note) {}

  sealed interface Expr {
    record Num(boolean one) implements Expr {}

    record Add(Expr left, Expr right) implements Expr {}
  }

  record Answer(Expr expr) {}

  record Folder(List<Folder> children) {}

  enum Unit {
    KG,
    LB
  }

  record Pick(@OneOf("sku") String sku, Unit unit) {}

  record Counts(Map<String, Boolean> byName) {}

  private static JsonSchema export(Class<?> type, JsonSchema.Provider provider) {
    return JsonSchema.of(Sealant.validator(MAPPER, type).shape()).structuredOutput(provider);
  }

  private static JsonNode tree(Class<?> type, JsonSchema.Provider provider) throws IOException {
    return MAPPER.readTree(export(type, provider).toJson());
  }

  @Test
  void anthropicGetsNoBoundsAndTheReaderStillChecksThem() throws IOException {
    Shape shape = Sealant.validator(MAPPER, Count.class).shape();
    JsonSchema forModel = JsonSchema.of(shape).structuredOutput(JsonSchema.Provider.ANTHROPIC);
    String schema = forModel.toJson();
    List<String> unenforced = forModel.limitations();

    assertThat(MAPPER.readTree(schema).at("/properties/n")).hasToString("{\"type\":\"integer\"}");
    assertThat(unenforced)
        .containsExactly(
            "Count.n: not enforced: minimum: -2147483648",
            "Count.n: not enforced: maximum: 2147483647");
    assertThat(Sealant.validator(MAPPER, Count.class).accepts("{\"n\":2147483648}")).isFalse();
    assertThat(export(Count.class, OPENAI).limitations()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(JsonSchema.Provider.class)
  void noProviderGetsALookAround(JsonSchema.Provider provider) throws IOException {
    assertThat(tree(Job.class, provider).at("/properties/within/pattern").asText())
        .doesNotContain("(?!");
    assertThat(export(Job.class, provider).limitations())
        .anyMatch(line -> line.startsWith("Job.within: not enforced: pattern"));
  }

  @Test
  void eachProviderKeepsTheKeywordsThatItDocuments() throws IOException {
    assertThat(tree(Job.class, OPENAI).at("/required")).hasSize(4);
    assertThat(tree(Job.class, OPENAI).at("/properties/pages/exclusiveMinimum")).hasToString("0");
    assertThat(tree(Job.class, GEMINI).at("/properties/pages/minimum")).hasToString("1");
    assertThat(tree(Job.class, GEMINI).findValues("pattern")).isEmpty();
    assertThat(tree(Job.class, GEMINI).at("/properties/tags/minItems")).hasToString("2");
    assertThat(tree(Job.class, ANTHROPIC).at("/required")).hasSize(3);
    assertThat(tree(Job.class, ANTHROPIC).at("/properties/note/type")).hasToString("\"string\"");
    assertThat(tree(Job.class, ANTHROPIC).at("/properties/tags/description").asText())
        .isEqualTo("minItems: 2");
    assertThat(tree(Counts.class, GEMINI).at("/properties/byName/additionalProperties/type"))
        .hasToString("\"boolean\"");
    assertThatThrownBy(export(Counts.class, ANTHROPIC)::toJson)
        .hasMessageContaining("a map has no fixed keys");
  }

  private static String sum(int levels) {
    String number = "{\"type\":\"Num\",\"one\":true}";
    return levels == 1
        ? number
        : "{\"type\":\"Add\",\"left\":" + sum(levels - 1) + ",\"right\":" + number + "}";
  }

  @Test
  void anthropicGetsRecursionUnrolled() {
    JsonSchema schema = export(Answer.class, ANTHROPIC);
    SchemaValidator validator = SchemaValidator.of(schema.toJson());

    assertThat(validator.issues("{\"expr\":" + sum(3) + "}")).isEmpty();
    assertThat(validator.issues("{\"expr\":" + sum(4) + "}")).isNotEmpty();
    assertThat(schema.limitations())
        .containsExactly("Add, Expr: recursion is not allowed, so a value has at most 3 levels.");
    assertThatThrownBy(export(Folder.class, ANTHROPIC)::toJson)
        .isInstanceOf(Panic.class)
        .hasMessageContaining("Make the recursive component optional");
  }

  @Test
  void geminiGetsNoCycleThroughARequiredKey() throws IOException {
    assertThat(tree(Answer.class, GEMINI).at("/$defs/Add/required")).hasToString("[\"type\"]");
    assertThat(tree(Answer.class, GEMINI).at("/required")).hasToString("[\"expr\"]");
    assertThat(export(Answer.class, GEMINI).limitations())
        .contains("Add.left: not enforced: required, because it is recursive");
    assertThat(export(Answer.class, OPENAI).limitations()).isEmpty();
  }

  @Test
  void openAiLosesItsLargestEnumsAndKeepsTheRest() throws IOException {
    assertThat(tree(Pick.class, OPENAI).findValues("enum")).hasToString("[[\"KG\",\"LB\"]]");
    assertThat(export(Pick.class, OPENAI).limitations())
        .containsExactly("Pick.sku: not enforced: an enum of 1500 values");
    assertThat(tree(Pick.class, GEMINI).at("/properties/sku/enum")).hasSize(1500);
  }

  @Test
  void whatNoChangeCanBringWithinTheRulesIsRefused() {
    Shape deep = Shapes.string();
    Shapes.Fields wide = Shapes.object();
    for (int i = 0; i < 11; i++) {
      deep = Shapes.object().field("inner", deep);
    }
    for (int i = 0; i < 25; i++) {
      wide = wide.optionalField("key" + i, Shapes.string());
    }

    assertThatThrownBy(export(Expr.class, OPENAI)::toJson)
        .hasMessageContaining("the root must be one object");
    assertThatThrownBy(JsonSchema.of(deep).structuredOutput(OPENAI)::toJson)
        .hasMessageContaining("11 levels of objects, and the most is 10");
    assertThatThrownBy(JsonSchema.of(wide).structuredOutput(ANTHROPIC)::toJson)
        .hasMessageContaining("25 optional keys, and the most is 24");
  }

  record Free(JsonNode anything) {}

  @Test
  void freeFormValueIsToldOfCustomType() {
    assertThatThrownBy(export(Free.class, OPENAI)::toJson).hasMessageContaining("with customType");
  }
}
