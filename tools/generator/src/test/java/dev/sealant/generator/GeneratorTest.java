package dev.sealant.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.SchemaValidator;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options, the files, and what generated types do at run time. */
class GeneratorTest {
  private static final String SHOP =
      """
      {"title": "Shop", "$ref": "#/$defs/order", "$defs": {
        "order": {"type": "object", "required": ["id", "paid_by"], "additionalProperties": false,
          "properties": {
            "id": {"type": "integer"},
            "paid_by": {"$ref": "#/$defs/payment"},
            "state": {"enum": ["open", "sent"]},
            "total": {"$ref": "#/$defs/money"},
            "giftNote": {"type": ["string", "null"]}}},
        "payment": {"oneOf": [
          {"type": "object", "required": ["kind"], "properties": {"kind": {"const": "cash"}}},
          {"type": "object", "required": ["kind"], "not": {"required": ["pin"]},
            "properties": {"kind": {"const": "card"}}}]},
        "money": {"type": "string"},
        "unused": {"type": "boolean"}}}
      """;

  @TempDir Path folder;

  private Generator generator(String schema) {
    return Generator.of(Documents.write(folder.resolve("shop.json"), schema), "shop");
  }

  private static List<String> issues(JsonValidator<?> types, String json) {
    return types.check(json).issues().stream()
        .map(issue -> issue.pointer() + " " + issue.code())
        .toList();
  }

  @Test
  void sourcesAreWrittenUnderTheSourceRoot() throws IOException {
    Path schema = Documents.write(folder.resolve("shop.json"), SHOP);
    Path sourceRoot = folder.resolve("src");

    GeneratedCode code = Generator.of(schema, "com.example.shop").only("order").generate();
    code.writeTo(sourceRoot);

    assertThat(sourceRoot.resolve("com/example/shop").toFile().list())
        .containsExactlyInAnyOrder("Order.java", "Payment.java", "Money.java");
    assertThat(code.checks()).containsExactly("Payment.Card: not at #/$defs/payment/oneOf/1");
    assertThat(code.outdatedIn(sourceRoot)).isEmpty();
  }

  @Test
  void manualShowsWhatItsSchemaGives() {
    Path checkout = dev.sealant.examples.catalogue.Corpus.checkout();
    Path schema = checkout.resolve("examples/schemas/pet.yaml");
    String java =
        Generator.of(schema, "dev.sealant.generator.pets").generate().sources().get("Pet");
    assertThat(
            Documents.read(
                checkout.resolve(
                    "tools/generator/src/test/java/dev/sealant/generator/pets/Pet.java")))
        .isEqualToIgnoringWhitespace(java);
    assertThat(Documents.read(checkout.resolve("docs/generator.md")))
        .contains(Documents.read(schema));
  }

  @Test
  void onlyItsOwnFilesAreReplacedOrDeleted() throws IOException {
    Path root = folder.resolve("src");
    Path mine = Documents.write(root.resolve("shop/Cart.java"), "class Cart {}");
    Generator.of(Documents.write(folder.resolve("user.json"), "{}"), "shop")
        .generate()
        .writeTo(root);
    generator(SHOP).generate().writeTo(root);

    assertThat(generator(SHOP.replace("unused", "spare")).generate().writeTo(root))
        .containsExactly(root.resolve("shop/Unused.java"), root.resolve("shop/Spare.java"));
    assertThat(root.resolve("shop/User.java")).exists();

    GeneratedCode clashing = generator(SHOP.replace("unused", "cart")).generate();
    assertThatThrownBy(() -> clashing.writeTo(root)).isInstanceOf(FileAlreadyExistsException.class);
    assertThat(mine).hasContent("class Cart {}");
    assertThat(root.resolve("shop/Spare.java")).exists();
  }

  @Test
  void typesReadTheSameOnAnyMapperAndExportTheirChecks() throws IOException {
    Class<?> order = new Compilation(generator(SHOP).generate()).type("shop.Order");
    ObjectMapper loose =
        new ObjectMapper()
            .registerModule(new SealantModule())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE);
    String good = "{\"id\":1,\"paid_by\":{\"kind\":\"cash\",\"till\":7},\"giftNote\":null}";
    assertThat(loose.writeValueAsString(loose.readValue(good, order))).isEqualTo(good);

    JsonValidator<?> types = Sealant.validator(loose, order);
    String bad = "{\"id\":1,\"paid_by\":{\"kind\":\"card\",\"pin\":1},\"state\":null,\"x\":1}";
    assertThat(issues(types, bad))
        .containsExactly("/paid_by constraint", "/state wrong_type", "/x unknown_field");
    assertThat(SchemaValidator.of(JsonSchema.of(types.shape()).toJson()).issues(bad))
        .extracting(Issue::pointer)
        .containsExactlyInAnyOrder("/paid_by", "/state", "/x");
  }

  @Test
  void typesForJackson3AreReadByItsMapper() {
    Class<?> order = new Compilation(generator(SHOP).jackson(3).generate()).type("shop.Order");
    tools.jackson.databind.ObjectMapper mapper =
        tools.jackson.databind.json.JsonMapper.builder()
            .addModule(new dev.sealant.jackson3.SealantModule())
            .build();
    String good = "{\"id\":1,\"paid_by\":{\"kind\":\"cash\",\"till\":[7]},\"state\":\"sent\"}";
    assertThat(mapper.writeValueAsString(mapper.readValue(good, order))).isEqualTo(good);
    assertThat(
            issues(
                dev.sealant.jackson3.Sealant.validator(mapper, order), good.replace("state", "x")))
        .containsExactly("/x unknown_field");
  }

  @Test
  void tolerantTypesKeepWhatALaterVersionAdds() {
    JsonValidator<?> types =
        new Compilation(generator(SHOP).tolerant(true).generate()).validator("shop.Order");
    String later = "{\"id\":1,\"paid_by\":{\"kind\":\"coin\",\"n\":1.50},\"state\":\"lost\"}";
    assertThat(Documents.written(types.parse(later))).isEqualTo(later);
    assertThat(issues(types, "{\"id\":1,\"paid_by\":{\"kind\":\"card\",\"pin\":1}}"))
        .containsExactly("/paid_by constraint");
  }

  @Test
  void definitionTakesANameOrAnExistingClass() {
    GeneratedCode code =
        generator(SHOP)
            .rename("order", "Purchase")
            .useType("money", "java.util.Currency")
            .generate();
    assertThat(code.sources()).containsOnlyKeys("Shop", "Purchase", "Payment", "Unused");
    JsonValidator<?> types = new Compilation(code).validator("shop.Purchase");
    String json = "{\"id\":1,\"paid_by\":{\"kind\":\"cash\"},\"total\":\"EUR\"}";
    assertThat(Documents.written(types.parse(json))).isEqualTo(json);
    assertThat(types.check(json.replace("EUR", "euros")).issues())
        .extracting(Issue::pointer)
        .containsExactly("/total");
  }

  @Test
  void builderLeavesOptionalKeysOutAndDemandsTheRest() throws ReflectiveOperationException {
    String schema =
        """
        {"title": "Note", "type": "object", "required": ["text"], "properties": {
          "text": {"type": "string"}, "by": {"type": ["string", "null"]}, "n": {"type": "integer"}}}
        """;
    Object builder =
        new Compilation(generator(schema).builders(3).generate())
            .type("shop.Note")
            .getMethod("builder")
            .invoke(null);
    Class<?> type = builder.getClass();
    assertThatThrownBy(() -> type.getMethod("build").invoke(builder)).hasRootCauseMessage("text");
    type.getMethod("text", String.class).invoke(builder, "hi");
    type.getMethod("by", String.class).invoke(builder, (Object) null);
    assertThat(Documents.written(type.getMethod("build").invoke(builder)))
        .isEqualTo("{\"text\":\"hi\",\"by\":null}");
  }

  @Test
  void schemaWithoutATypeTakesOtherKindsUnlessTypesAreInferred() {
    String schema = "{\"title\": \"Note\", \"properties\": {\"text\": {\"type\": \"string\"}}}";
    assertThat(issues(new Compilation(generator(schema).generate()).validator("shop.Note"), "7"))
        .isEmpty();
    Compilation inferred = new Compilation(generator(schema).inferTypes(true).generate());
    assertThat(inferred.type("shop.Note")).isRecord();
    assertThat(issues(inferred.validator("shop.Note"), "7")).containsExactly(" wrong_type");
  }

  @Test
  void integerWithoutBoundsIsALongUnlessBigOnesAreAskedFor() {
    Generator count = generator("{\"title\": \"Count\", \"type\": \"integer\"}");
    assertThat(issues(new Compilation(count.generate()).validator("shop.Count"), "1e19"))
        .containsExactly(" constraint");
    assertThat(
            issues(
                new Compilation(count.bigIntegers(true).generate()).validator("shop.Count"),
                "1e19"))
        .isEmpty();
  }

  @Test
  void constantThatAnotherBranchOfAOneOfTakesTooIsRefused() {
    String schema =
        """
        {"title": "Word", "type": "object", "properties": {
          "text": {"oneOf": [{"type": "string"}, {"enum": ["both", 1]}]},
          "never": {"$ref": "#/$defs/nothing", "type": "array"}},
         "$defs": {"nothing": {"type": "null"}}}
        """;
    JsonValidator<?> types = new Compilation(generator(schema).generate()).validator("shop.Word");
    assertThat(issues(types, "{\"text\": \"one\"}")).isEmpty();
    assertThat(issues(types, "{\"text\": 1}")).isEmpty();
    assertThat(types.check("{\"text\": \"both\"}").issues())
        .extracting(Issue::pointer)
        .containsExactly("/text");
    assertThat(types.check("{\"never\": null}").issues())
        .extracting(Issue::pointer)
        .containsExactly("/never");
  }

  @Test
  void newKeyIsOneNewLineInOneFile() {
    Map<String, String> before = generator(SHOP).generate().sources();
    Map<String, String> after =
        new HashMap<>(
            generator(SHOP.replace("\"state\":", "\"due\": {\"type\": \"string\"}, \"state\":"))
                .generate()
                .sources());
    after.computeIfPresent(
        "Order", (name, text) -> text.replace("    Optional<String> due,\n", ""));
    assertThat(after).isEqualTo(before);
  }

  @Test
  void wrongSettingsAreRefusedInPlainWords() {
    assertThatThrownBy(() -> Generator.of(folder, "com.new"))
        .hasMessage("\"com.new\" is not a package.");
    assertThatThrownBy(() -> generator(SHOP).rootName("../X"))
        .hasMessageContaining("is not a name for a type");
    assertThatThrownBy(() -> generator(SHOP).only("ordr").generate())
        .hasMessageContaining("Did you mean \"order\"?");
    assertThatThrownBy(() -> generator(SHOP).rename("order", "A").rename("money", "a").generate())
        .hasMessage("Two types cannot both be named a.");
  }
}
