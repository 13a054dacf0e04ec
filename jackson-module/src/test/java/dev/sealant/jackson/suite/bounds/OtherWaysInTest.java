package dev.sealant.jackson.suite.bounds;

import static dev.sealant.jackson.suite.bounds.Work.MAPPER;
import static dev.sealant.jackson.suite.bounds.Work.check;
import static dev.sealant.jackson.suite.bounds.Work.issues;
import static dev.sealant.jackson.suite.bounds.Work.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.sealant.Checked;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.version.DataFormats;
import dev.sealant.jackson.version.Jacksons;
import jakarta.validation.constraints.Positive;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Updating readers, trees, non-blocking parsers, and formats that are not JSON. */
class OtherWaysInTest {
  sealed interface Item {
    record Known(@Positive int n, Optional<String> note) implements Item {}

    record Maybe(Optional<Integer> n, Optional<Map<String, Object>> more) implements Item {}

    final class Mutable implements Item {
      public int n;
      public List<Item> items;
    }

    @Unknown
    record Other(JsonNode json) implements Item {}
  }

  private static final Item.Known ONE = new Item.Known(1, Optional.empty());
  private static final Item.Known TWO = new Item.Known(2, Optional.empty());

  private static List<String> refusals(ObjectReader reader, String json) {
    InvalidJsonException refusal =
        catchThrowableOfType(InvalidJsonException.class, () -> reader.readValue(json(json)));
    return issues(new Checked.Invalid<>(refusal.issues()));
  }

  @Test
  void updatedRecordIsChecked() {
    assertThat(refusals(MAPPER.readerForUpdating(ONE), "{'n':'-7'}"))
        .containsExactly("/n wrong_type");
    assertThat(refusals(MAPPER.readerForUpdating(ONE), "{'n':-7,'note':1}"))
        .containsExactly("/n constraint", "/note wrong_type");
    assertThat(refusals(MAPPER.readerForUpdating(ONE), "{'type':'Maybe'}"))
        .containsExactly("/type unknown_value");
  }

  @Test
  void updatedBeanKeepsWhatIsNotSent() throws Exception {
    Item.Mutable bean = new Item.Mutable();
    bean.n = 5;

    for (String tag : List.of("", ",'type':'Mutable'")) {
      Object updated =
          MAPPER
              .readerForUpdating(bean)
              .readValue(json("{'items':[{'type':'Known','n':1}]" + tag + "}"));
      assertThat(updated).isSameAs(bean);
      assertThat(bean.n).isEqualTo(5);
      assertThat(bean.items).containsExactly(ONE);
    }
    assertThat(refusals(MAPPER.readerForUpdating(bean), "{'items':[{'type':'Known','n':0}]}"))
        .containsExactly("/items/0/n constraint");
  }

  @Test
  void ownedMapOrListIsUpdatedWholeOrNotAtAll() throws Exception {
    Map<String, Item> map = new HashMap<>(Map.of("a", ONE, "b", ONE));
    ObjectReader maps =
        MAPPER.readerFor(new TypeReference<Map<String, Item>>() {}).withValueToUpdate(map);
    List<Item> list = new ArrayList<>(List.of(ONE));
    ObjectReader lists =
        MAPPER.readerFor(new TypeReference<List<Item>>() {}).withValueToUpdate(list);

    assertThat(refusals(maps, "{'a':{'type':'Known','n':2},'b':{'type':'Known','n':0},'c':null}"))
        .containsExactly("/b/n constraint", "/c wrong_type");
    assertThat(refusals(lists, "[{'type':'Known','n':2},null]")).containsExactly("/1 wrong_type");
    assertThat(maps.<Object>readValue(json("{'b':{'n':2,'type':'Known'}}"))).isSameAs(map);
    assertThat(lists.<Object>readValue(json("[{'n':2,'type':'Known'}]"))).isSameAs(list);
    assertThat(map).isEqualTo(Map.of("a", ONE, "b", TWO));
    assertThat(list).containsExactly(ONE, TWO);
  }

  static final class Loop {
    public Object next;
  }

  @Test
  void treeThatIsTooDeepOrHoldsItselfIsALimit() {
    Map<String, Object> deep = Map.of();
    for (int i = 0; i < 2_000; i++) {
      deep = Map.of("a", deep);
    }
    Map<String, Object> itself = new HashMap<>();
    itself.putAll(Map.of("a", itself, "b", itself));
    ObjectNode node = MAPPER.createObjectNode();
    node.set("a", node);
    Loop bean = new Loop();
    bean.next = List.of(bean);
    Map<String, Object> inRecord = new HashMap<>();
    Item record = new Item.Maybe(Optional.empty(), Optional.of(inRecord));
    inRecord.put("a", record);
    JsonValidator<Item> items = Sealant.validator(MAPPER, Item.class);

    for (Object tree : List.of(deep, itself, node, bean, record)) {
      assertThat(items.checkTree(tree).issues())
          .extracting(Issue::code)
          .containsExactly(Issue.Code.LIMIT);
      assertThat(items.acceptsTree(tree)).isFalse();
    }
  }

  static final class Broken {
    @SuppressWarnings("DoNotCallSuggester") // The mapper is meant to call it.
    public int getN() {
      throw new IllegalStateException("secret");
    }
  }

  @Test
  void treeThatCannotBeWrittenIsNoFailureOfInput() {
    assertThat(Sealant.validator(MAPPER, Item.class).checkTree(new Broken()).issues())
        .extracting(Issue::message)
        .containsExactly("this value has no JSON form.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'Maybe','n':1,'more':{'a':[1,'b']}}",
        "{'n':1,'more':{},'type':'Maybe'}",
        "{'type':'Mutable','n':1,'items':[{'type':'Maybe'}]}",
        "{'type':'new','n':1}"
      })
  void nonBlockingParserWithPartOfADocumentFails(String document) throws Exception {
    byte[] bytes = json(document).getBytes(UTF_8);
    for (int length = 1; length < bytes.length; length++) {
      try (JsonParser parser = Jacksons.nonBlocking(MAPPER, bytes, length)) {
        assertThatThrownBy(() -> MAPPER.readValue(parser, Item.class), "%d bytes", length)
            .isNotInstanceOfAny(
                NullPointerException.class,
                IndexOutOfBoundsException.class,
                InvalidJsonException.class);
      }
    }
    try (JsonParser parser = Jacksons.nonBlocking(MAPPER, bytes, bytes.length)) {
      Jacksons.endInput(parser);
      assertThat(MAPPER.writeValueAsString(MAPPER.readValue(parser, Item.class)))
          .isEqualTo(MAPPER.writeValueAsString(MAPPER.readValue(bytes, Item.class)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {" xyz", "}", ",", " 'a", " tru", " 1"})
  void textAfterTheDocumentIsNamedAsThat(String more) {
    JsonValidator<Item> items = Sealant.validator(MAPPER, Item.class);
    byte[] array = json("[]" + more).getBytes(UTF_8);

    assertThat(check(Item.class, "{'type':'Maybe'}" + more).issues())
        .extracting(Issue::message)
        .containsExactly("there is more after the end of the JSON value. Send one value.");
    assertThat(
            items
                .checkItems(new ByteArrayInputStream(array))
                .flatMap(each -> each.issues().stream()))
        .extracting(Issue::rule)
        .containsExactly("syntax.trailing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'type':'new','z':-0,'all':[-0,-0.0,0]}", "{'z':-0,'type':'new'}"})
  void unknownValueKeepsTheSignOfZero(String json) throws Exception {
    assertThat(MAPPER.writeValueAsString(check(Item.class, json).orPanic())).isEqualTo(json(json));
  }

  sealed interface Outer {
    @Tag("Lv")
    @Tagged(key = "kind")
    sealed interface Level extends Outer {
      record Low() implements Level {}

      @Unknown
      record New(String kind, JsonNode json) implements Level {}
    }

    final class Bean implements Outer {
      public int n;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'TYPE':'Lv','kind':'new'}",
        "{'type':'Lv','KIND':'new'}",
        "{'n':1,'TYPE':'Bean'}"
      })
  void tagsInAnyCaseRoundTrip(String json) throws Exception {
    ObjectMapper mapper =
        Jacksons.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            .addModule(new SealantModule())
            .build();
    Outer value = mapper.readValue(json(json), Outer.class);

    assertThat(mapper.readValue(mapper.writeValueAsString(value), Outer.class))
        .usingRecursiveComparison()
        .isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- {type: Known, n: 1, note: &a text}\n- {type: Known, n: 1, note: *a}",
        "- {type: Known, n: 1, note: &a text}\n- {n: 1, note: *a, type: Known}",
        "- {type: Known, n: 1, note: &a text}\n- {type: Maybe, more: {k: *a}}",
        "- {type: &Known Maybe}\n- {type: *Known, n: 1}",
        "- &a {type: Maybe, n: 1}\n- {type: Maybe, <<: *a}"
      })
  void yamlAliasIsRefusedAndNotReadAsItsName(String yaml) {
    assertThat(Sealant.validator(DataFormats.yaml(), Item[].class).check(yaml).issues())
        .extracting(issue -> issue.rule() + " " + issue.line())
        .containsExactly("limit.alias 2");
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Id {
    record Numeric(@JsonValue int n) implements Id {}

    record Name(@JsonValue String name) implements Id {}
  }

  sealed interface Row {
    record Named(String name) implements Row {}

    record Counted(int n) implements Row {}

    record Keyed(Id id) implements Row {}
  }

  @Test
  void xmlHasOnlyTextSoANumberIsRefusedAndNeverGuessed() {
    JsonValidator<Row> rows = Sealant.validator(DataFormats.xml(), Row.class);

    assertThat(rows.parse("<row><name>5</name><type>Named</type></row>"))
        .isEqualTo(new Row.Named("5"));
    assertThat(issues(rows.check("<row><type>Counted</type><n>5</n></row>")))
        .containsExactly("/n wrong_type");
    assertThat(rows.check("<row><type>Keyed</type><id>5</id></row>").issues())
        .extracting(Issue::rule)
        .containsExactly("limit.untyped");
  }
}
