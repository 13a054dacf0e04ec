package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sealant.Checked;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import dev.sealant.examples.catalogue.Corpus;
import dev.sealant.generator.internal.naming.Identifiers;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.json.Subschemas;
import dev.sealant.schema.internal.load.SchemaFile;
import dev.sealant.schema.internal.load.SchemaLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** OpenAI's OpenAPI document, with its own examples. */
class OpenAiTest {
  private static final List<String> UNIONS =
      List.of("InputItem", "ResponseStreamEvent", "AssistantStreamEvent", "RealtimeServerEvent");

  private static Path document;
  private static List<Path> examples;

  @BeforeAll
  static void findDocument() {
    assumeTrue(Corpus.isPresent(), Corpus.absence());
    document = Corpus.folder().resolve("openai/openapi.json");
    examples = Documents.filesIn(document.resolveSibling("examples"));
  }

  private static String definitionOf(Path example) {
    return example.getFileName().toString().replace(".json", "");
  }

  private static String typeOf(String definition) {
    return "openai." + Identifiers.typeName(definition);
  }

  @Test
  void everySchemaHasATypeAndEveryExampleIsWrittenBack() {
    GeneratedCode code = Generator.of(document, "openai").generate();
    List<String> definitions = new SchemaLoader().open(document).definitionNames();
    assertThat(definitions).hasSize(1422);
    assertThat(code.sources())
        .containsKeys(definitions.stream().map(Identifiers::typeName).toArray(String[]::new));

    Compilation compiled = new Compilation(code);
    List<String> wrong = new ArrayList<>();
    for (Path example : examples) {
      String json = Documents.read(example);
      Checked<?> checked = compiled.validator(typeOf(definitionOf(example))).check(json);
      if (!(checked instanceof Checked.Valid<?> valid)
          || !Documents.isWrittenAs(valid.value(), json)) {
        wrong.add(definitionOf(example) + " " + checked.issues());
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(examples).hasSize(292);

    for (String definition : definitions) {
      if (definition.matches(".*(StreamEvent|ServerEvent|ClientEvent)")
          && compiled.type(typeOf(definition)).isInterface()) {
        Class<?> union = compiled.type(typeOf(definition));
        Class<?> top = union.isAnnotationPresent(Tagged.class) ? union : union.getInterfaces()[0];
        assertThat(top.getAnnotation(Tagged.class).layout())
            .as(definition)
            .isEqualTo(Layout.INTERNAL);
      }
    }
    String delta = Documents.read(document.resolveSibling("examples/ResponseAudioDeltaEvent.json"));
    assertThat(compiled.validator("openai.ResponseStreamEvent").parse(delta))
        .isInstanceOf(compiled.type("openai.ResponseAudioDeltaEvent"));
    assertThat(
            compiled
                .validator("openai.AssistantStreamEvent")
                .check("{\"event\": \"eror\"}")
                .issues())
        .singleElement()
        .satisfies(issue -> assertThat(issue.suggestion()).contains("error"));
  }

  @Test
  @EnabledIfSystemProperty(
      named = "sealant.documents",
      matches = ".*",
      disabledReason = "A long run.")
  void typesAgreeWithNetworknt(@TempDir Path folder) {
    Compilation compiled =
        new Compilation(
            Agreement.exact(Generator.of(document, "openai").only(UNIONS.toArray(String[]::new)))
                .generate());
    SchemaFile file = new SchemaLoader().open(document);
    Function<String, com.networknt.schema.Schema> judges =
        Agreement.judges(withNumericBounds(folder));
    Agreement agreement = new Agreement();
    for (String definition : UNIONS) {
      agreement.compare(
          compiled.validator(typeOf(definition)),
          judges.apply("#/components/schemas/" + definition),
          file.definition(definition),
          List.of(),
          0,
          false);
    }
    agreement.assertNoDisagreement("OpenAI");
  }

  /** The document marks some bounds as exclusive in 3.0's way, which networknt refuses in 3.1. */
  private static Path withNumericBounds(Path folder) {
    Map<String, Object> whole = Json.asObject(Json.parse(Documents.read(document)));
    Json.asObject(Json.asObject(whole.get("components")).get("schemas"))
        .replaceAll(
            (name, schema) ->
                Subschemas.rewrite(Json.asObject(schema), OpenAiTest::withNumericBound));
    return Documents.write(folder.resolve("openapi.json"), Json.compact(whole));
  }

  private static Map<String, Object> withNumericBound(Map<String, Object> schema) {
    if (Boolean.TRUE.equals(schema.get("exclusiveMinimum"))) {
      schema.put("exclusiveMinimum", schema.remove("minimum"));
    }
    return schema;
  }
}
