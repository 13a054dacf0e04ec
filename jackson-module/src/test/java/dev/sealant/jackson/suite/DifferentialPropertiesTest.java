package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.sealant.jackson.version.Jacksons;
import dev.sealant.jackson.version.ViaDeserializer;
import dev.sealant.jackson.version.ViaSerializer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Jackson's annotations on components mean with the module what they mean without it. */
class DifferentialPropertiesTest {
  /** Makes the module own the record that holds it, and has one wire form in both mappers. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Mark.class, name = "mark"))
  sealed interface Owned {}

  record Mark() implements Owned {}

  static final Owned O = new Mark();

  private static Differential alike(Object... values) throws Exception {
    return Differential.PLAIN.agreeOn(values[0].getClass(), values);
  }

  record Renamed(Owned o, @JsonProperty("first_name") @JsonAlias({"given", "name"}) String first) {}

  @Test
  void namesAndAliases() throws Exception {
    alike(new Renamed(O, "a")).readAlike(Renamed.class, "{'o':{'type':'mark'},'given':'a'}");
  }

  record Access(
      Owned o,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) @Nullable String id,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable String password) {}

  @Test
  void access() throws Exception {
    assertThat(write(new Access(O, "1", "p")))
        .isEqualTo(Differential.PLAIN.stockJson(Access.class, new Access(O, "1", "p")))
        .doesNotContain("password");
    Differential.PLAIN.readAlike(Access.class, "{'o':{'type':'mark'},'password':'p'}");
    assertThat(check(Access.class, "{'o':{'type':'mark'},'id':'1'}"))
        .hasValue(new Access(O, null, null));
  }

  record Ignoring(Owned o, @JsonIgnore String cache, @JsonIgnore int hits) {}

  @JsonIgnoreProperties({"old", "skip"})
  record Skipping(Owned o, String skip) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  record Lenient(Owned o) {}

  @JsonIncludeProperties("o")
  record Only(Owned o, String other) {}

  @JsonIgnoreType
  record Secret(String text) {}

  record Keeper(Owned o, Secret secret) {}

  @Test
  void ignoredComponentsAndKeys() throws Exception {
    assertThat(write(new Ignoring(O, "a", 1)))
        .isEqualTo(Differential.PLAIN.stockJson(Ignoring.class, new Ignoring(O, "a", 1)));
    assertThat(check(Ignoring.class, "{'o':{'type':'mark'},'cache':'a'}"))
        .hasValue(new Ignoring(O, null, 0));
    alike(new Skipping(O, "a")).readAlike(Skipping.class, "{'o':{'type':'mark'},'old':1}");
    alike(new Lenient(O)).readAlike(Lenient.class, "{'x':[{}],'o':{'type':'mark'}}");
    alike(new Only(O, "a"));
    alike(new Keeper(O, new Secret("a")));
  }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record NoNulls(Owned o, @Nullable String a, @JsonInclude @Nullable String b) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record NoEmpties(Owned o, @Nullable String a, @Nullable List<String> b, int c) {}

  record NoDefaults(
      Owned o,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) @Nullable Integer n,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) @Nullable String text) {}

  record NoNullValues(
      Owned o, @JsonInclude(content = JsonInclude.Include.NON_NULL) Map<String, String> map) {}

  @Test
  void inclusion() throws Exception {
    alike(new NoNulls(O, null, null), new NoNulls(O, "", ""));
    alike(new NoEmpties(O, "", List.of(), 0), new NoEmpties(O, "a", List.of("b"), 1));
    alike(new NoDefaults(O, null, ""), new NoDefaults(O, 1, "a"));
    alike(new NoNullValues(O, Collections.singletonMap("k", null)));
  }

  record Factory(Owned o, int cents) {
    @JsonCreator
    static Factory of(@JsonProperty("o") Owned o, @JsonProperty("cents") int cents) {
      return new Factory(o, Math.abs(cents));
    }
  }

  record Delegating(List<Owned> all) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Delegating of(Owned[] all) {
      return new Delegating(List.of(all));
    }

    @JsonValue
    Owned[] toArray() {
      return all.toArray(new Owned[0]);
    }
  }

  record Code(@JsonValue String text) {}

  record Coded(Owned o, Code code, Map<Code, Integer> counts) {}

  @Test
  void creatorsAndValues() throws Exception {
    alike(new Factory(O, -1));
    alike(new Delegating(List.of(O)));
    assertThat(write(new Coded(O, new Code("a"), Map.of(new Code("b"), 1))))
        .isEqualTo(
            Differential.PLAIN.stockJson(
                Coded.class, new Coded(O, new Code("a"), Map.of(new Code("b"), 1))));
    Differential.PLAIN.readAlike(Coded.class, "{'o':{'type':'mark'},'code':'a','counts':{}}");
  }

  record Extras(Owned o, @JsonAnySetter @JsonAnyGetter Map<String, Object> rest) {}

  @Test
  void anySetter() throws Exception {
    alike(new Extras(O, Map.of("x", List.of(1, "a"))));
  }

  record Address(String city, int zip) {}

  record Flat(
      Owned o, @JsonUnwrapped(prefix = "home_") Address home, @JsonUnwrapped Address work) {}

  @Test
  void unwrapped() throws Exception {
    Flat flat = new Flat(O, new Address("a", 1), new Address("b", 2));
    // Jackson 2.18 cannot read an unwrapped component, so only the writing is compared.
    roundTrip(Flat.class, Differential.PLAIN.stockJson(Flat.class, flat), flat);
  }

  interface Public {}

  interface Internal extends Public {}

  record Viewed(
      Owned o,
      @JsonView(Public.class) @Nullable String name,
      @JsonView(Internal.class) @Nullable String salary) {}

  @Test
  void views() throws Exception {
    Viewed viewed = new Viewed(O, "a", "b");
    Differential both = alike(viewed);
    for (Class<?> view : List.of(Public.class, Internal.class, Public.class)) {
      assertThat(both.sealant().mapper().writerWithView(view).writeValueAsString(viewed))
          .isEqualTo(both.stock().writerWithView(view).writeValueAsString(viewed));
      Viewed read =
          both.sealant()
              .mapper()
              .readerWithView(view)
              .forType(Viewed.class)
              .readValue(json(write(viewed)));
      assertThat(read).isEqualTo(new Viewed(O, "a", view == Internal.class ? "b" : null));
    }
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"n", "o"})
  record Positional(Owned o, int n) {}

  record Formatted(
      Owned o,
      @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
      @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> tags,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant at) {}

  record Timed(
      Owned o,
      Instant at,
      LocalDate day,
      Duration took,
      UUID id,
      Optional<String> note,
      Locale locale) {}

  @Test
  void formats() throws Exception {
    alike(new Positional(O, 1));
    Differential.of(Jacksons::withTimes)
        .agreeOn(
            Formatted.class,
            new Formatted(O, 1, LocalDate.of(2024, 1, 31), List.of("a"), Instant.ofEpochSecond(5)))
        .readAlike(
            Formatted.class, "{'o':{'type':'mark'},'id':'1','day':'31.01.2024','tags':'a','at':5}")
        .readAlike(
            Timed.class,
            "{'o':{'type':'mark'},'at':'2024-01-31T09:30:00.5Z','day':'2024-01-31','took':'PT1H','id':'00000000-0000-0001-0000-000000000002','note':'a','locale':'de'}");
  }

  @JsonPropertyOrder(value = "z", alphabetic = true)
  record Ordered(Owned o, int b, int a, int z) {}

  @Test
  void propertyOrder() throws Exception {
    assertThat(write(new Ordered(O, 1, 2, 3)))
        .isEqualTo(Differential.PLAIN.stockJson(Ordered.class, new Ordered(O, 1, 2, 3)));
  }

  record Raw(Owned o, @JsonRawValue String json) {}

  record Nulled(Owned o, @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> list) {}

  // On a component, the annotation would reach the final field too, which Jackson 2.18 tries to
  // set.
  record Injected(Owned o, String user) {
    Injected(Owned o, @JacksonInject("user") String user) {
      this.o = o;
      this.user = user;
    }
  }

  @JsonRootName("root")
  record Rooted(Owned o) {}

  @Test
  void whatTheEngineDoesNotDoGoesToJackson() throws Exception {
    assertThat(write(new Raw(O, "[1]")))
        .isEqualTo(Differential.PLAIN.stockJson(Raw.class, new Raw(O, "[1]")));
    Differential.PLAIN.readAlike(Nulled.class, "{'o':{'type':'mark'},'list':null}");
    Differential.of(
            mapper -> mapper.injectableValues(new InjectableValues.Std().addValue("user", "ann")))
        .readAlike(Injected.class, "{'o':{'type':'mark'}}");
    Differential wrapping =
        Differential.of(
            mapper ->
                mapper
                    .enable(SerializationFeature.WRAP_ROOT_VALUE)
                    .enable(DeserializationFeature.UNWRAP_ROOT_VALUE));
    String wrapped = wrapping.stockJson(Rooted.class, new Rooted(O));
    assertThat(wrapping.sealant().write(new Rooted(O))).isEqualTo(wrapped);
    assertThat(wrapping.sealant().mapper().readValue(json(wrapped), Rooted.class))
        .isEqualTo(new Rooted(O));
  }

  record Person(Owned o, String firstName) {}

  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
  record Kebab(Owned o, String firstName) {}

  interface PersonMixIn {
    @JsonProperty("name")
    String firstName();
  }

  @Test
  void namingStrategiesAndMixIns() throws Exception {
    Differential.of(mapper -> mapper.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE))
        .agreeOn(Person.class, new Person(O, "a"))
        .agreeOn(Kebab.class, new Kebab(O, "a"));
    Differential.of(mapper -> mapper.addMixIn(Person.class, PersonMixIn.class))
        .agreeOn(Person.class, new Person(O, "a"));
  }

  @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
  record AnyCase(Owned o, String name) {}

  @Test
  void caseInsensitiveKeysAndTags() throws Exception {
    Differential.of(mapper -> mapper.enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES))
        .readAlike(Person.class, "{'O':{'TYPE':'mark'},'FIRSTNAME':'a'}");
    Differential.of(mapper -> mapper.enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES))
        .readAlike(Owned.class, "{'type':'MARK'}");
    Differential.PLAIN.readAlike(AnyCase.class, "{'O':{'type':'mark'},'NAME':'a'}");
  }

  static final class Upper extends ViaSerializer<String> {
    Upper() {
      super(text -> text.toUpperCase(Locale.ROOT));
    }
  }

  static final class Lower extends ViaDeserializer<String, String> {
    Lower() {
      super(String.class, text -> text.toLowerCase(Locale.ROOT));
    }
  }

  static final class Doubled extends StdConverter<Integer, Integer> {
    @Override
    public Integer convert(Integer n) {
      return 2 * n;
    }
  }

  record Located(Owned o, List<Address> homes, UUID id) {}

  record Custom(
      Owned o,
      @JsonSerialize(using = Upper.class) @JsonDeserialize(using = Lower.class) String one,
      @JsonSerialize(contentUsing = Upper.class) @JsonDeserialize(contentUsing = Lower.class)
          List<String> each,
      @JsonSerialize(converter = Doubled.class) @JsonDeserialize(converter = Doubled.class)
          Integer n) {}

  @Test
  void customSerializersAndConverters() throws Exception {
    alike(new Custom(O, "a", List.of("b"), 1));
    Differential registered =
        Differential.of(
            mapper ->
                mapper.addModule(
                    new SimpleModule()
                        .addSerializer(Address.class, new Absent())
                        .addSerializer(UUID.class, new Absent())));
    Located located = new Located(O, List.of(new Address("a", 1)), new UUID(1, 2));
    assertThat(registered.sealant().write(located))
        .isEqualTo(registered.stockJson(Located.class, located))
        .contains("['n/a']");
  }

  static final class Absent extends ViaSerializer<Object> {
    Absent() {
      super(nothing -> "n/a");
    }
  }

  record NullText(Owned o, @JsonSerialize(nullsUsing = Absent.class) @Nullable String text) {}

  @Test
  void serializerForNull() throws Exception {
    alike(new NullText(O, null), new NullText(O, "a"));
  }

  record Pruned(Owned o, @JsonIgnoreProperties("zip") Address home) {}

  @Test
  void keysIgnoredByTheHolder() throws Exception {
    assertThat(write(new Pruned(O, new Address("a", 1))))
        .isEqualTo(Differential.PLAIN.stockJson(Pruned.class, new Pruned(O, new Address("a", 1))));
  }
}
