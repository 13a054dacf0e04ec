package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.write;
import static dev.sealant.jackson.suite.Differential.same;
import static dev.sealant.jackson.suite.DifferentialPropertiesTest.O;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.DifferentialPropertiesTest.Owned;
import dev.sealant.jackson.version.Jacksons;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The rarer annotations and settings: none is silently ignored inside an owned value. */
class DifferentialExtrasTest {
  private static Differential alike(Object... values) throws Exception {
    return Differential.PLAIN.agreeOn(values[0].getClass(), values);
  }

  private static void writtenAlike(Differential both, Object value) throws Exception {
    assertThat(Jacksons.tree(json(both.sealant().write(value))))
        .isEqualTo(Jacksons.tree(json(both.stockJson(value.getClass(), value))));
  }

  record Ids(
      Owned o,
      @JsonSerialize(using = ToStringSerializer.class) long id,
      @JsonSerialize(contentUsing = ToStringSerializer.class) List<Long> more) {}

  @Test
  void numberThatIsWrittenAsTextIsReadFromText() throws Exception {
    alike(new Ids(O, 1, List.of(2L)));
  }

  record Counted(Owned o, Long n, List<Long> more) {}

  @Test
  void formatThatTheMapperGivesAType() throws Exception {
    Differential.of(
            mapper ->
                mapper.withConfigOverride(
                    Long.class,
                    type -> type.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.STRING))))
        .agreeOn(Counted.class, new Counted(O, 1L, List.of(2L)));
  }

  record Stamped(Owned o, Instant at) {}

  @Test
  void excludedScalarIsSpeltAsTheMapperSpellsIt() {
    SimpleModule longsAsText =
        new SimpleModule().addSerializer(Long.class, ToStringSerializer.instance);
    new Setup(
            Jacksons.builder()
                .addModule(longsAsText)
                .addModule(SealantModule.builder().exclude(Long.class).build())
                .build())
        .roundTrip(
            Counted.class,
            "{'o':{'type':'mark'},'n':'1','more':['2']}",
            new Counted(O, 1L, List.of(2L)));
    JsonMapper.Builder times =
        Jacksons.builder().addModule(SealantModule.builder().excludePackages("java.time").build());
    Jacksons.withTimes(times);
    assertThat(new Setup(times.build()).check(Stamped.class, "{'o':{'type':'mark'},'at':0}"))
        .hasValue(new Stamped(O, Instant.EPOCH));
  }

  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  record Defaults(Owned o, int n, boolean flag, @Nullable String text) {}

  @JsonInclude(JsonInclude.Include.NON_ABSENT)
  record Present(Owned o, Optional<String> note) {}

  static final class Negative {
    @Override
    public boolean equals(Object other) {
      return other instanceof Integer n && n < 0;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  record Filtered(
      Owned o,
      @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Negative.class)
          @Nullable Integer n) {}

  record Emptied(Owned o, @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable JsonNode tree) {}

  @Test
  void otherInclusions() throws Exception {
    alike(new Defaults(O, 0, false, null), new Defaults(O, 1, true, "a"));
    Differential.of(Jacksons::withTimes).agreeOn(Present.class, new Present(O, Optional.of("a")));
    alike(new Filtered(O, -1), new Filtered(O, 1));
  }

  @Test
  void emptyTreeIsLeftOut() throws Exception {
    writtenAlike(Differential.PLAIN, new Emptied(O, Jacksons.tree("[]")));
  }

  @JsonIgnoreProperties(value = "total", allowGetters = true)
  record Summed(Owned o, int n) {
    @JsonGetter
    int getTotal() {
      return n + 1;
    }

    @JsonIgnore
    public boolean isBig() {
      return n > 1;
    }
  }

  record Spread(Owned o, int n) {
    @JsonAnyGetter
    Map<String, Integer> more() {
      return Map.of("next", n + 1);
    }
  }

  @Test
  void gettersBesideTheComponents() throws Exception {
    alike(new Summed(O, 2));
    writtenAlike(Differential.PLAIN, new Spread(O, 1));
  }

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonFormat(shape = JsonFormat.Shape.STRING)
  @interface AsText {}

  @SuppressWarnings("JavaUtilDate") // The mapper's way with a Date is what is compared.
  record Bundled(Owned o, @AsText BigDecimal sum, @JsonFormat(pattern = "yyyy-MM-dd") Date day) {
    Bundled() {
      this(O, BigDecimal.ONE, new Date(0));
    }
  }

  @Test
  void bundlesAndLegacyDates() throws Exception {
    alike(new Bundled());
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  static final class Node {
    public Node next;
  }

  record Graph(Owned o, Node first, Node second) {}

  @Test
  void objectIdsInsideAnOwnedValue() throws Exception {
    Node node = new Node();
    node.next = node;
    writtenAlike(Differential.PLAIN, new Graph(O, node, node));
    Graph graph =
        Cases.DEFAULT.mapper().readValue(json(write(new Graph(O, node, node))), Graph.class);
    assertThat(graph.second()).isSameAs(graph.first()).isSameAs(graph.first().next);
  }

  record Part(Owned o, int n) {}

  static final class Whole {
    @JsonUnwrapped(prefix = "p_")
    public Part part = new Part(O, 1);

    @JsonMerge public List<Owned> all = new ArrayList<>(List.of(O));
  }

  @Test
  void beanUnwrapsAndMergesOwnedValues() throws Exception {
    writtenAlike(Differential.PLAIN, new Whole());
    assertThat(Cases.DEFAULT.mapper().readValue(json("{'all':[{'type':'mark'}]}"), Whole.class).all)
        .containsExactly(O, O);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(Nested.Group.class))
  @JsonIgnoreProperties(ignoreUnknown = true)
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  sealed interface Nested<T> {
    @JsonSubTypes(@JsonSubTypes.Type(value = Leaf.class, name = "leaf"))
    sealed interface Group<T> extends Nested<T> {}

    record Leaf<T>(T theValue) implements Group<T> {}
  }

  @Test
  void variantsInheritTheirUnionsAnnotations() throws Exception {
    java.lang.reflect.Type type = new TypeReference<Nested<Long>>() {}.getType();
    Differential.PLAIN
        .agreeOn(type, new Nested.Leaf<>(1L))
        .readAlike(type, "{'type':'leaf','the_value':1,'x':2}");
  }

  @JsonDeserialize(as = Single.Only.class)
  sealed interface Single {
    record Only(int n) implements Single {}
  }

  sealed interface Chosen {
    @JsonCreator
    static Chosen of(@JsonProperty("n") int n) {
      return new One(n);
    }

    record One(int n) implements Chosen {}
  }

  sealed interface Spelt {
    @JsonCreator
    static Spelt of(String text) {
      return new Word(text);
    }

    @JsonValue
    String text();

    record Word(String text) implements Spelt {}
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  sealed interface Untyped {
    record One(int n) implements Untyped {}
  }

  @Test
  void sealedTypeThatNamesItsImplementationGainsNoTag() throws Exception {
    same(Single.class, new Single.Only(1));
  }

  @Test
  void sealedTypeWithAFactoryGainsNoTag() throws Exception {
    Differential.PLAIN
        .agreeOn(Chosen.One.class, new Chosen.One(1))
        .readAlike(Chosen.class, "{'n':1}");
    same(Spelt.class, new Spelt.Word("a"));
  }

  @Test
  void sealedTypeThatRefusesTypeInfoGainsNoTag() throws Exception {
    same(Untyped.One.class, new Untyped.One(1));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(
        value = Varied.Many.class,
        names = {"first", "second"}),
    @JsonSubTypes.Type(value = Varied.Raw.class, name = "raw")
  })
  sealed interface Varied {
    record Many() implements Varied {}

    record Raw(@JsonSetter(nulls = Nulls.AS_EMPTY) String text) implements Varied {}
  }

  @Test
  void variantWithSeveralNamesOrBoundByJackson() throws Exception {
    Differential.PLAIN
        .agreeOn(Varied.class, new Varied.Many(), new Varied.Raw("a"))
        .readAlike(Varied.class, "{'text':null,'type':'raw'}");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  sealed interface SelfNamed {
    record One(@com.fasterxml.jackson.annotation.JsonTypeId String id, int n)
        implements SelfNamed {}
  }

  @Test
  void variantThatGivesItsOwnTypeId() throws Exception {
    writtenAlike(Differential.PLAIN, new SelfNamed.One("mine", 1));
  }

  record Several(
      Owned o,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<Job> jobs) {}

  record Tolerant(@JsonIgnoreProperties(ignoreUnknown = true) Owned o) {}

  @Test
  void annotationOnAPropertyThatHoldsAUnion() throws Exception {
    assertThat(check(Several.class, "{'o':{'type':'mark'},'jobs':{'type':'scan','dpi':1}}"))
        .isWrittenAs("{'o':{'type':'mark'},'jobs':[{'type':'scan','dpi':1}]}");
    alike(new Tolerant(O)).readAlike(Tolerant.class, "{'o':{'type':'mark','x':1}}");
  }

  enum Keyed {
    ONE;

    @JsonKey
    String key() {
      return "k";
    }
  }

  record Indexed(Owned o, Map<Keyed, Integer> map, Map<String, Integer> plain) {}

  @Test
  void keysAndTheirOrder() throws Exception {
    Differential both =
        Differential.of(mapper -> mapper.enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS));
    Map<String, Integer> unsorted = new LinkedHashMap<>(Map.of("b", 2));
    unsorted.put("a", 1);
    Indexed indexed = new Indexed(O, Map.of(Keyed.ONE, 1), unsorted);
    assertThat(both.sealant().write(indexed)).isEqualTo(both.stockJson(Indexed.class, indexed));
  }

  record Login(Owned o, @JsonDeserialize(as = LinkedList.class) List<String> names) {}

  @Test
  void namedImplementationOfAContainer() throws Exception {
    assertThat(
            Cases.DEFAULT
                .mapper()
                .readValue(json(write(new Login(O, List.of("a")))), Login.class)
                .names())
        .isInstanceOf(LinkedList.class);
  }
}
