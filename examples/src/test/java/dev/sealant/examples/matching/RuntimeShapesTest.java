package dev.sealant.examples.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.KeySet;
import dev.sealant.Layout;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.match.Match;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.OpenApi;
import dev.sealant.schema.TypeScript;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Shapes;
import dev.sealant.shape.Union;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples of the manual's page on shapes that are built at run time. */
class RuntimeShapesTest {
  record Post(String title, String status, List<String> tags) {}

  private final ObjectMapper mapper = new ObjectMapper().registerModule(new SealantModule());

  @Test
  void guardsBlogPosts() throws IOException {
    Shape published =
        Shapes.object()
            .field("title", Shapes.string().minLength(1))
            .field("status", Shapes.literal("published"))
            .optionalField("tags", Shapes.listOf(Shapes.string()).maxSize(5));

    Post hello = new Post("Hello", "published", List.of("java"));
    List<Object> posts = List.of(hello, Map.of("title", "Soon", "status", "draft"), "spam");
    assertThat(posts.stream().filter(published)).containsExactly(hello);

    List<Issue> issues = published.check(Map.of("title", 7, "status", "published")).issues();
    assertThat(issues.get(0))
        .hasToString("/title: expected a string, found the number 7. Put it in quotes.");

    JsonValidator<Object> validator = Sealant.validator(mapper, published);
    String json = mapper.writeValueAsString(hello);
    assertThat(Stream.of(json, "{}").filter(validator::accepts)).containsExactly(json);
    assertThat(validator.acceptsTree(mapper.readTree(json))).isTrue();
    String schema = JsonSchema.of(published.named("Post")).toJson();

    assertThat(mapper.readTree(schema).findValue("minLength").asInt()).isEqualTo(1);
    assertThat(validator.parse("{\"title\":\"a\",\"status\":\"published\",\"x\":null}").toString())
        .isEqualTo("{title=a, status=published, x=null}");
  }

  @Test
  void definesAnAction() throws IOException {
    Union action =
        Union.builder("Action")
            .variant("Add")
            .field("message", Shapes.string())
            .variant("DeleteAll")
            .build();

    Union.Value add = action.create("Add", "buy milk");
    String json = mapper.writeValueAsString(add);
    assertThat(json).isEqualTo("{\"type\":\"Add\",\"message\":\"buy milk\"}");
    assertThat(Sealant.validator(mapper, action.shape()).parse(json)).isEqualTo(add);

    Function<Union.Value, String> log =
        Match.on(action, String.class)
            .whenTag("Add", value -> "+ " + value.get("message", String.class))
            .otherwise(value -> "did " + value.tag());

    assertThat(Stream.of(add, action.create("DeleteAll")).map(log))
        .containsExactly("+ buy milk", "did DeleteAll");
  }

  @Test
  void definesAMaybe() throws IOException {
    Union maybe =
        Union.builder("Maybe")
            .layout(Layout.EXTERNAL)
            .variant("Just")
            .field("value", Shapes.integer())
            .variant("Nothing")
            .build();

    List<Union.Value> values = List.of(maybe.create("Just", 5), maybe.create("Nothing"));
    assertThat(mapper.writeValueAsString(values))
        .isEqualTo("[{\"Just\":{\"value\":5}},\"Nothing\"]");
    assertThatThrownBy(() -> maybe.create("Just"))
        .hasMessage("Just(value) takes 1 value, but got 0.");
    assertThatThrownBy(() -> maybe.create("Just", "5"))
        .hasMessageContaining("/value: expected an integer");
  }

  @Test
  void numbersAndDescribesKeys() {
    KeySet<Integer> priority =
        KeySet.numbered("low", "normal", "urgent").describe("urgent", "Wakes someone up.");
    assertThat(priority.parse("urgent")).isEqualTo(2);

    KeySet<Integer> status = KeySet.numbered(Map.of("ok", 200, "gone", 410));
    assertThat(status.keyOf(410)).isEqualTo("gone");

    assertThat(JsonSchema.of(priority.shape()).toJson()).contains("Wakes someone up.");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DETACHED")
  void readsWritesAndExportsInEveryLayout(Layout layout) throws IOException {
    Union step =
        Union.builder("Step")
            .layout(layout)
            .key("t")
            .content("c")
            .describe("One step.")
            .variant("Move")
            .describe("Goes on.")
            .field("x", Shapes.integer())
            .optionalField("then", self -> self)
            .variant("Stop")
            .build();
    List<Union.Value> steps =
        List.of(step.create("Move", 1, step.create("Stop")), step.create("Move", 2, null));
    String json =
        switch (layout) {
          case INTERNAL -> "[{'t':'Move','x':1,'then':{'t':'Stop'}},{'t':'Move','x':2}]";
          case ADJACENT ->
              "[{'t':'Move','c':{'x':1,'then':{'t':'Stop'}}},{'t':'Move','c':{'x':2}}]";
          case EXTERNAL -> "[{'Move':{'x':1,'then':'Stop'}},{'Move':{'x':2}}]";
          case TUPLE -> "[['Move',1,['Stop']],['Move',2,null]]";
          case UNTAGGED, DETACHED -> "[{'x':1,'then':{}},{'x':2}]";
        };
    assertThat(mapper.writeValueAsString(steps)).isEqualTo(json.replace('\'', '"'));
    assertThat(
            Sealant.validator(mapper, Shapes.listOf(step.shape())).parse(json.replace('\'', '"')))
        .isEqualTo(steps);
    assertThat(
            List.of(
                JsonSchema.of(step.shape()).output().toJson(),
                OpenApi.of(step.shape()).toJson(),
                TypeScript.of(step.shape()).toSource()))
        .allSatisfy(export -> assertThat(export).contains("Move", "Stop", "One step.", "Goes on."));
  }

  @Test
  void unknownKeysAreRefusedUnlessTheUnionSkipsThem() {
    String json = "{\"type\":\"Stop\",\"why\":1}";
    Union.Builder stop = Union.builder("Step").variant("Stop");
    assertThat(Sealant.validator(mapper, stop.build().shape()).check(json).issues())
        .map(Issue::code)
        .containsExactly(Issue.Code.UNKNOWN_FIELD);
    assertThat(Sealant.validator(mapper, stop.ignoreUnknownKeys().build().shape()).accepts(json))
        .isTrue();
  }

  @Test
  void aFieldMayHaveTheShapeOfAJavaType() throws IOException {
    Shape auth = Sealant.validator(mapper, MatchingTest.Auth.class).shape();
    Union event =
        Union.builder("Event")
            .variant("Seen")
            .field("who", Shapes.anyOf(Shapes.string(), auth))
            .build();
    Union.Value seen = event.create("Seen", new MatchingTest.Locked(5));
    assertThat(seen.get("who", MatchingTest.Auth.class)).isEqualTo(new MatchingTest.Locked(5));
    assertThat(mapper.writeValueAsString(seen))
        .isEqualTo("{\"type\":\"Seen\",\"who\":{\"type\":\"locked\",\"minutes\":5}}");
  }

  @Test
  void aNumberedKeyIsNeverWrittenAsItsNumber() throws IOException {
    KeySet<Integer> keys = KeySet.numbered("low");
    Shape choice =
        Shapes.anyOf(Shapes.integer(), Shapes.oneOf(KeySet.numbered("none")), keys.shape());
    Union box =
        Union.builder("Box")
            .layout(Layout.TUPLE)
            .variant("Of")
            .field("all", Shapes.listOf(choice))
            .build();
    Union.Value value = box.create("Of", List.of(0, "none", "low"));
    assertThat(value.fields()).containsEntry("all", List.of(0L, "none", 0));
    assertThat(mapper.writeValueAsString(value)).isEqualTo("[\"Of\",[0,\"none\",\"low\"]]");
  }

  @Test
  void twoShapesWithOneNameKeepTheirOwnDefinitions() throws IOException {
    Supplier<Shape> pair =
        () ->
            Shapes.tuple(
                Shapes.string().named("Id"),
                Shapes.integer().named("Id"),
                Shapes.string().named("Id"),
                KeySet.of("a").named("Key").shape(),
                KeySet.of("b").named("Key").shape());
    String schema = JsonSchema.of(pair.get()).toJson();
    assertThat(mapper.readTree(schema).get("$defs")).hasSize(4);
    assertThat(JsonSchema.of(pair.get()).toJson()).isEqualTo(schema);
  }
}
