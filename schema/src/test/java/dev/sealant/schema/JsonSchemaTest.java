package dev.sealant.schema;

import static dev.sealant.schema.JsonSchema.Draft.DRAFT_7;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.std.FromStringDeserializer;
import dev.sealant.Default;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Naming;
import dev.sealant.OneOf;
import dev.sealant.Panic;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.shop.Item;
import dev.sealant.shape.Shape;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonSchemaTest {
  private static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new SealantModule());

  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Job {
    record Print(@Min(1) int pages) implements Job {}

    @Tag(aliases = "digitise")
    record Scan(@Default("300") short dpi) implements Job {}
  }

  record Slot(Job job) {}

  static Shape shape(Class<?> type) {
    return Sealant.validator(MAPPER, type).shape();
  }

  /** The part of a document at a pointer, on one line and with single quotes. */
  static String at(String json, String pointer) {
    Object part = Json.parse(json);
    for (String step : pointer.substring(1).split("/", -1)) {
      part =
          part instanceof List<?> list
              ? list.get(Integer.parseInt(step))
              : ((Map<?, ?>) part).get(step);
    }
    return Json.compact(part).replace('"', '\'');
  }

  private static String definition(JsonSchema schema, String path) {
    return at(schema.toJson(), "/$defs/" + path);
  }

  @Test
  void exportsAUnionAsOneOfItsNamedVariants() {
    ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());
    Shape shape = Sealant.validator(mapper, Job.class).shape();

    String input = JsonSchema.of(shape).toJson();
    String output = JsonSchema.of(shape).output().toJson();
    String forEverit = JsonSchema.of(shape).draft(JsonSchema.Draft.DRAFT_7).toJson();

    assertThat(input)
        .isEqualTo(
            """
            {
              "$schema": "https://json-schema.org/draft/2020-12/schema",
              "title": "Job",
              "$ref": "#/$defs/Job",
              "$defs": {
                "Job": {
                  "oneOf": [
                    {
                      "$ref": "#/$defs/Print"
                    },
                    {
                      "$ref": "#/$defs/Scan"
                    }
                  ]
                },
                "Print": {
                  "type": "object",
                  "properties": {
                    "type": {
                      "type": "string",
                      "const": "print"
                    },
                    "pages": {
                      "type": "integer",
                      "minimum": 1,
                      "maximum": 2147483647
                    }
                  },
                  "required": ["type", "pages"],
                  "additionalProperties": false
                },
                "Scan": {
                  "type": "object",
                  "properties": {
                    "type": {
                      "type": "string",
                      "enum": ["scan", "digitise"]
                    },
                    "dpi": {
                      "type": "integer",
                      "minimum": -32768,
                      "maximum": 32767,
                      "default": 300
                    }
                  },
                  "required": ["type"],
                  "additionalProperties": false
                }
              }
            }
            """);
    assertThat(output).doesNotContain("digitise", "additionalProperties");
    assertThat(at(output, "/$defs/Scan/required")).isEqualTo("['type','dpi']");
    assertThat(at(forEverit, "/allOf")).isEqualTo("[{'$ref':'#/definitions/Job'}]");
    assertThat(forEverit).doesNotContain("$defs");
  }

  @Test
  void onlyTheVariantsOfAUnionAreClosed() {
    JsonSchema schema = JsonSchema.of(shape(Slot.class));
    assertThat(definition(schema, "Slot/properties/job")).isEqualTo("{'$ref':'#/$defs/Job'}");
    assertThat(definition(schema, "Job")).doesNotContain("additionalProperties");
    SchemaValidator validator = SchemaValidator.of(schema.toJson());
    assertThat(validator.issues("{\"job\":{\"type\":\"print\",\"pages\":1}}")).isEmpty();
    assertThat(validator.issues("{\"job\":{\"type\":\"print\",\"pages\":1,\"x\":0}}"))
        .extracting(Issue::pointer)
        .containsExactly("/job/x");
  }

  @Test
  void anIntCarriesItsBounds() {
    String tooLarge = "{\"count\":3000000000}";
    JsonValidator<?> reader = Sealant.validator(MAPPER, dev.sealant.schema.stock.Item.class);
    for (List<Issue> issues :
        List.of(
            reader.check(tooLarge).issues(),
            SchemaValidator.of(JsonSchema.of(reader.shape()).toJson()).issues(tooLarge))) {
      assertThat(issues).extracting(Issue::code).containsExactly(Issue.Code.CONSTRAINT);
    }
  }

  record Both(Item sold, dev.sealant.schema.stock.Item kept) {}

  record Swapped(dev.sealant.schema.stock.Item kept, Item sold) {}

  @ParameterizedTest
  @ValueSource(classes = {Both.class, Swapped.class})
  void recordsOfOneNameHaveDistinctStableDefinitions(Class<?> type) {
    JsonSchema schema = JsonSchema.of(shape(type));
    assertThat(definition(schema, "ShopItem/required")).isEqualTo("['title']");
    assertThat(definition(schema, "StockItem/required")).isEqualTo("['count']");
  }

  sealed interface Tree<T> {
    record Leaf<T>(T value) implements Tree<T> {}

    record Branch<T>(List<Tree<T>> children) implements Tree<T> {}
  }

  record Forest(Tree<Job> jobs, Tree<String> words) {}

  @Test
  void eachUseOfAGenericTypeHasItsOwnDefinition() {
    JsonSchema schema = JsonSchema.of(shape(Forest.class));
    assertThat(definition(schema, "Leaf_Job/properties/value")).isEqualTo("{'$ref':'#/$defs/Job'}");
    assertThat(definition(schema, "Leaf_String/properties/value")).isEqualTo("{'type':'string'}");
    assertThat(definition(schema, "Branch_Job/properties/children/items"))
        .isEqualTo("{'$ref':'#/$defs/Tree_Job'}");
  }

  enum Tray {
    @JsonPropertyDescription("Plain paper.")
    TOP,
    @Deprecated
    SIDE
  }

  @SuppressWarnings("ArrayRecordComponent") // Bytes have a schema of their own.
  @JsonClassDescription("A \"printer\".")
  record Printer(
      @JsonPropertyDescription("Where paper comes from.") Tray tray,
      @Deprecated boolean colour,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) boolean busy,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String pin,
      UUID id,
      @Past Instant bought,
      byte[] logo,
      @jakarta.validation.constraints.Pattern(regexp = "a++") String code) {}

  @Test
  void annotationsBecomeKeywords() {
    JsonSchema schema = JsonSchema.of(shape(Printer.class));
    assertThat(definition(schema, "Printer/description")).isEqualTo("'A \\'printer\\'.'");
    assertThat(definition(schema, "Printer/properties/tray"))
        .isEqualTo("{'description':'Where paper comes from.','$ref':'#/$defs/Tray'}");
    assertThat(definition(schema, "Tray/oneOf"))
        .isEqualTo(
            "[{'description':'Plain paper.','const':'TOP'},{'const':'SIDE','deprecated':true}]");
    assertThat(definition(schema, "Printer/properties/colour/deprecated")).isEqualTo("true");
    assertThat(definition(schema, "Printer/properties/busy/readOnly")).isEqualTo("true");
    assertThat(definition(schema, "Printer/properties/pin/writeOnly")).isEqualTo("true");
    assertThat(definition(schema, "Printer/properties/id/format")).isEqualTo("'uuid'");
    assertThat(definition(schema, "Printer/properties/bought/format")).isEqualTo("'date-time'");
    assertThat(definition(schema, "Printer/properties/logo/contentEncoding")).isEqualTo("'base64'");
    assertThat(definition(schema.output(), "Printer/properties/busy"))
        .isEqualTo("{'type':'boolean','readOnly':true}");
    assertThat(definition(schema.output(), "Printer/properties")).doesNotContain("pin");
    assertThat(at(schema.draft(DRAFT_7).toJson(), "/definitions/Printer/properties/tray"))
        .isEqualTo(
            "{'description':'Where paper comes from.','allOf':[{'$ref':'#/definitions/Tray'}]}");
  }

  @Test
  void whatNoKeywordCanSayIsAComment() {
    JsonSchema schema = JsonSchema.of(shape(Printer.class));
    assertThat(definition(schema, "Printer/properties/bought/$comment"))
        .contains("Also checked: past");
    assertThat(definition(schema, "Printer/properties/code"))
        .isEqualTo("{'type':'string','$comment':'Also checked: pattern 0 a++'}");
  }

  record Deploy(@OneOf("region") String region) {}

  @Test
  void aKeySetHasTheKeysOfTheMoment() {
    List<String> regions = new ArrayList<>(List.of("eu", "us"));
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(
                SealantModule.builder().keySet("region", () -> KeySet.of(regions)).build());
    JsonSchema schema = JsonSchema.of(Sealant.validator(mapper, Deploy.class).shape());
    assertThat(definition(schema, "Deploy/properties/region/enum")).isEqualTo("['eu','us']");
    regions.add("ap");
    assertThat(definition(schema, "Deploy/properties/region/enum")).isEqualTo("['eu','us','ap']");
    regions.clear();
    assertThat(definition(schema, "Deploy/properties/region")).isEqualTo("{'not':{}}");
  }

  @JsonDeserialize(using = MoneyDeserializer.class, keyUsing = MoneyKeys.class)
  record Money(String text) {}

  static final class MoneyDeserializer extends FromStringDeserializer<Money> {
    MoneyDeserializer() {
      super(Money.class);
    }

    @Override
    protected Money _deserialize(String text, DeserializationContext context) {
      return new Money(text);
    }
  }

  record Bill(Money total, Optional<Money> tip) {}

  @Test
  void aTypeWithItsOwnDeserializerCanBeDescribed() {
    Shape shape = shape(Bill.class);
    JsonSchema schema =
        JsonSchema.of(shape)
            .customType(
                Money.class,
                """
                {"type": "string", "pattern": "^[0-9]+ [A-Z]{3}$"}""");

    assertThat(definition(schema, "Money"))
        .isEqualTo("{'type':'string','pattern':'^[0-9]+ [A-Z]{3}$'}");
    assertThat(definition(JsonSchema.of(shape), "Money"))
        .isEqualTo("{'not':{'type':'null'},'$comment':'Read by the mapper: Money'}");
  }

  static final class MoneyKeys extends KeyDeserializer {
    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      return new Money(key);
    }
  }

  record Prices(Map<Money, Job> byPrice) {}

  @Test
  void aDescriptionSaysNothingOfKeys() {
    JsonSchema schema =
        JsonSchema.of(shape(Prices.class)).customType(Money.class, "{\"type\":\"object\"}");
    assertThat(definition(schema, "Prices/properties/byPrice/propertyNames"))
        .isEqualTo("{'type':'string','$comment':'Read by the mapper: Money'}");
  }

  @Test
  void aDescriptionThatCannotBeUsedIsRefused() {
    assertThatThrownBy(JsonSchema.of(shape(Printer.class)).customType(UUID.class, "{}")::toJson)
        .hasMessageContaining("Sealant reads and writes UUID itself");
    JsonSchema schema = JsonSchema.of(shape(Bill.class));
    for (String text : List.of("{", "[]", "{\"items\":{\"$ref\":\"#/$defs/X\"}}")) {
      assertThatIllegalArgumentException().isThrownBy(() -> schema.customType(Money.class, text));
    }
    assertThatThrownBy(JsonSchema.of(shape(Slot.class)).customType(Slot.class, "{}")::toJson)
        .isInstanceOf(Panic.class)
        .hasMessageContaining("Sealant reads and writes Slot itself");
  }

  record Plan(List<Job> jobs, Optional<@Size(max = 80) String> note) {}

  @Test
  void structuredOutputIsClosedAndRequiresEveryKey() {
    Shape shape = shape(Plan.class);
    JsonSchema forModel = JsonSchema.of(shape).structuredOutput();
    String schema = forModel.toJson();
    List<String> unenforced = forModel.limitations();

    assertThat(unenforced).containsExactly("Plan.note: not enforced: maxLength: 80");
    assertThat(at(schema, "/required")).isEqualTo("['jobs','note']");
    assertThat(at(schema, "/additionalProperties")).isEqualTo("false");
    assertThat(at(schema, "/properties/note"))
        .isEqualTo("{'type':['string','null'],'description':'maxLength: 80'}");
    assertThat(at(schema, "/$defs/Job"))
        .isEqualTo("{'anyOf':[{'$ref':'#/$defs/Print'},{'$ref':'#/$defs/Scan'}]}");
    assertThat(at(schema, "/$defs/Scan/required")).isEqualTo("['type','dpi']");
    assertThat(schema).doesNotContain("digitise", "$schema", "\"Plan\"");
    assertThat(JsonSchema.of(shape(Job.class)).structuredOutput().limitations())
        .containsExactly(
            "Job: the root is not one object, as some providers demand. Put it in a record.");
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Point(int x, int y) {}

  sealed interface Asset {
    @JsonDeserialize(using = CashDeserializer.class)
    record Cash(int cents) implements Asset {}
  }

  static final class CashDeserializer extends JsonDeserializer<Asset.Cash> {
    @Override
    public Asset.Cash deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return new Asset.Cash(context.readTree(parser).path("cents").asInt());
    }
  }

  record Loose(Map<String, Job> byName, List<JsonNode> notes, Point corner, Asset asset) {}

  @Test
  void structuredOutputNamesAllThatItCannotExpress() {
    JsonSchema schema = JsonSchema.of(shape(Loose.class)).structuredOutput();
    assertThatThrownBy(schema::toJson)
        .isInstanceOf(Panic.class)
        .hasMessageContainingAll(
            "Loose.byName: a map has no fixed keys",
            "Loose.notes[]: any JSON is allowed here",
            "Cash: the mapper binds this variant",
            "Point: a tuple's positions cannot differ");
    assertThatThrownBy(schema::output).isInstanceOf(IllegalStateException.class);
  }
}
