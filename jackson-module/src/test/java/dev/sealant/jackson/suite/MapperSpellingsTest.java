package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.with;
import static dev.sealant.jackson.suite.DifferentialPropertiesTest.O;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MutableConfigOverride;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.suite.DifferentialPropertiesTest.Owned;
import dev.sealant.jackson.version.Jacksons;
import dev.sealant.jackson.version.ViaSerializer;
import jakarta.validation.constraints.Positive;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Settings that change how values are spelt, or what may be left out, with and without the module.
 */
class MapperSpellingsTest {
  private static String owned(String members) {
    return "{'o':{'type':'mark'}," + members + "}";
  }

  private static Differential withTimes(Consumer<JsonMapper.Builder> settings) {
    return Differential.of(
        mapper -> {
          Jacksons.withTimes(mapper);
          settings.accept(mapper);
        });
  }

  private static void writeAlike(Differential both, Object value) {
    assertThat(both.sealant().write(value.getClass(), value))
        .isEqualTo(both.stockJson(value.getClass(), value));
  }

  @SuppressWarnings("ArrayRecordComponent") // Bytes are the subject.
  record Blob(Owned o, byte[] data) {}

  @Test
  void base64VariantHoldsAndTheUsualOneStillReads() throws Exception {
    Blob blob = new Blob(O, new byte[] {-5, -1});
    Differential both =
        Differential.of(mapper -> mapper.defaultBase64Variant(Base64Variants.MODIFIED_FOR_URL));

    both.agreeOn(Blob.class, blob);
    assertThat(both.sealant().check(Blob.class, owned("'data':'+/8='")))
        .hasValue(blob)
        .isWrittenAs(owned("'data':'-_8'"));
    assertThat(both.sealant().check(Blob.class, owned("'data':'!'"))).hasIssues("/data wrong_type");
    ObjectWriter writer = Cases.DEFAULT.mapper().writer();
    assertThat(writer.with(Base64Variants.MODIFIED_FOR_URL).writeValueAsString(blob))
        .contains("-_8");
    assertThat(writer.writeValueAsString(blob)).contains("+/8=");
  }

  record Stamp(Owned o, @JsonFormat(pattern = "yyyy-MM-dd HH:mm") Instant at) {}

  record UtcStamp(
      Owned o, @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "UTC") Instant at) {}

  private static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");
  private static final TimeZone TOKYO = TimeZone.getTimeZone("Asia/Tokyo");

  @Test
  void patternIsInTheMappersZone() throws Exception {
    Differential both = withTimes(mapper -> mapper.defaultTimeZone(TOKYO));

    writeAlike(both, new Stamp(O, NOON));
    both.sealant().roundTrip(Stamp.class, owned("'at':'2024-03-01 21:00'"), new Stamp(O, NOON));
    ObjectWriter writer = Cases.DEFAULT.mapper().writer();
    assertThat(writer.with(TOKYO).writeValueAsString(new Stamp(O, NOON))).contains("21:00");
    assertThat(writer.writeValueAsString(new Stamp(O, NOON))).contains("12:00");
  }

  /** The step that docs/releases.md gives for what 0.1.0 wrote under such a mapper. */
  @Test
  void namingUtcKeepsTheMeaningOfStoredTimes() {
    with(mapper -> mapper.defaultTimeZone(TOKYO))
        .roundTrip(UtcStamp.class, owned("'at':'2024-03-01 12:00'"), new UtcStamp(O, NOON));
  }

  record Worded(Owned o, @JsonFormat(pattern = "d MMMM yyyy") LocalDate day) {}

  private static final LocalDate MARCH = LocalDate.of(2024, 3, 1);

  @Test
  void patternIsInTheMappersLocaleAndEnglishStillReads() throws Exception {
    Differential both = withTimes(mapper -> mapper.defaultLocale(Locale.FRENCH));

    both.agreeOn(Worded.class, new Worded(O, MARCH));
    assertThat(both.sealant().check(Worded.class, owned("'day':'1 March 2024'")))
        .isWrittenAs(owned("'day':'1 mars 2024'"));
  }

  record Day(Owned o, LocalDate day, Map<LocalDate, Integer> byDay) {}

  @Test
  void mappersOwnFormatForDatesHoldsAndIsoStillReads() throws Exception {
    for (Differential both :
        List.of(
            withTimes(
                mapper ->
                    Jacksons.datesAs(
                        mapper, DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.ROOT))),
            withTimes(
                mapper ->
                    mapper.withConfigOverride(
                        LocalDate.class,
                        override ->
                            override.setFormat(JsonFormat.Value.forPattern("dd.MM.yyyy")))))) {
      both.agreeOn(Day.class, new Day(O, MARCH, Map.of(MARCH, 1)));
      assertThat(both.sealant().check(Day.class, owned("'day':'2024-03-01','byDay':{}")))
          .isWrittenAs(owned("'day':'01.03.2024','byDay':{}"));
      assertThat(both.sealant().check(Day.class, owned("'day':'soon','byDay':{}")))
          .hasIssues("/day wrong_type");
    }
  }

  record Counts(Owned o, Map<String, @Nullable String> notes, @Nullable String text) {}

  private static Counts counts(String key) {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("a", null);
    notes.put("b", "");
    notes.put(key, "x");
    return new Counts(O, notes, null);
  }

  @Test
  void inclusionOfContentsHoldsForMaps() {
    for (JsonInclude.Include inclusion : JsonInclude.Include.values()) {
      writeAlike(
          Differential.of(mapper -> Jacksons.includeContent(mapper, inclusion)), counts("c"));
    }
  }

  static final class Blank extends ViaSerializer<Object> {
    Blank() {
      super(nothing -> "");
    }
  }

  static final class NullKey extends JsonSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator generator, SerializerProvider provider) {
      try {
        generator.writeFieldName("none");
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @Test
  void nullSerializersHold() {
    Differential both =
        Differential.of(mapper -> Jacksons.nullsWrittenBy(mapper, new Blank(), new NullKey()));

    writeAlike(both, counts("c"));
    writeAlike(both, counts(null));
    assertThat(both.sealant().write(Counts.class, counts(null))).doesNotContain("null");
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = JsonTypeInfo.As.EXISTING_PROPERTY,
      property = "kind",
      visible = true)
  @JsonSubTypes(@JsonSubTypes.Type(value = Event.class, name = "event"))
  sealed interface Existing {}

  @JsonPropertyOrder({"id", "kind", "n"})
  record Event(String kind, int n, String id) implements Existing {}

  @Test
  void existingPropertyKeepsItsPlaceInTheOrder() throws Exception {
    writeAlike(Differential.PLAIN, new Event("event", 1, "a"));
    Differential.same(Existing.class, new Event("event", 1, "a"));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  sealed interface Sail {}

  @JsonTypeName("jib")
  record Jib() implements Sail {}

  @Test
  void registeredNameIsWrittenAndTheAnnotatedOneStillReads() throws Exception {
    Differential both =
        Differential.of(mapper -> mapper.registerSubtypes(new NamedType(Jib.class, "fore")));

    both.agreeOn(Sail.class, new Jib());
    assertThat(both.sealant().check(Sail.class, "{'@type':'jib'}")).isWrittenAs("{'@type':'fore'}");
  }

  record OneWay(
      Owned o,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) @Nullable String out,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable String in) {}

  @Test
  void inverseAccessSwapsWhatIsReadAndWhatIsWritten() throws Exception {
    assumeTrue(
        Jacksons.enable(Jacksons.builder(), "INVERSE_READ_WRITE_ACCESS"),
        "It came with Jackson 2.19.");
    Differential both =
        Differential.of(mapper -> Jacksons.enable(mapper, "INVERSE_READ_WRITE_ACCESS"));

    writeAlike(both, new OneWay(O, "a", "b"));
    assertThat(both.sealant().check(OneWay.class, owned("'out':'a','in':'b'")))
        .hasValue(new OneWay(O, "a", null));
  }

  record Note(Owned o, @Nullable String text, @Nullable List<@Nullable String> words) {}

  private static void bothRefuse(Differential both, String members, String issue) {
    assertThatThrownBy(() -> both.stockValue(Note.class, owned(members)))
        .isInstanceOf(Jacksons.mappingFailure());
    assertThat(both.sealant().check(Note.class, owned(members))).hasIssues(issue);
  }

  @Test
  void creatorsArgumentsMustBeThereIfTheMapperSaysSo() throws Exception {
    Differential present =
        Differential.of(
            mapper -> mapper.enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES));
    bothRefuse(present, "'words':[]", "/text missing_field");
    present.readAlike(Note.class, owned("'text':null,'words':null"));

    Differential notNull =
        Differential.of(
            mapper -> mapper.enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES));
    bothRefuse(notNull, "'words':[]", "/text missing_field");
    bothRefuse(notNull, "'text':null,'words':[]", "/text wrong_type");
  }

  @Test
  void mapperWideHandlingOfNullsHolds() throws Exception {
    Differential fail =
        Differential.of(
            mapper -> Jacksons.nulls(mapper, JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL)));
    bothRefuse(fail, "'text':null,'words':[]", "/text wrong_type");
    bothRefuse(fail, "'text':'','words':[null]", "/words/0 wrong_type");

    Differential empty =
        Differential.of(
            mapper ->
                Jacksons.nulls(mapper, JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.AS_EMPTY)));
    empty.readAlike(Note.class, owned("'text':null,'words':null"), owned("'words':[null]"));
    assertThat(empty.sealant().check(Note.class, owned("'text':5"))).hasIssues("/text wrong_type");

    Differential lists =
        Differential.of(
            mapper ->
                mapper
                    .withConfigOverride(List.class, override -> nulls(override, Nulls.AS_EMPTY))
                    .withConfigOverride(String.class, override -> nulls(override, Nulls.FAIL)));
    lists.readAlike(Note.class, owned("'text':'','words':null"));
    bothRefuse(lists, "'text':null", "/text wrong_type");
  }

  private static void nulls(MutableConfigOverride override, Nulls handling) {
    override.setSetterInfo(JsonSetter.Value.forValueNulls(handling));
  }

  public record Id(@Positive int n, @Nullable String realm) {
    public static Id valueOf(String text) {
      return new Id(Integer.parseInt(text), null);
    }
  }

  public record Code(int n, int check) {
    public Code(String text) {
      this(Integer.parseInt(text), 0);
    }
  }

  record Holder(Owned o, Id id, List<Code> codes) {}

  @Test
  void recordIsAlsoMadeFromAStringIfItHasAWayAndIsStillChecked() throws Exception {
    Differential.PLAIN.readAlike(
        Holder.class,
        owned("'id':'7','codes':['8',{'n':1,'check':2}]"),
        owned("'id':{'n':7},'codes':[]"));
    assertThat(Cases.check(Holder.class, owned("'id':'0','codes':[true,{'n':'1','check':2}]")))
        .hasIssues("/id/n constraint", "/codes/0 wrong_type", "/codes/1/n wrong_type");
  }

  record Secretive(Owned o, @JsonIgnore @Nullable String secret) {}

  @Test
  void ignoredKeyIsRefusedIfTheMapperSaysSoThoughUnknownOnesAreSkipped() {
    Setup strict =
        with(
            mapper ->
                mapper
                    .enable(DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES)
                    .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));

    assertThat(strict.check(Secretive.class, owned("'secret':null,'other':1")))
        .hasIssues("/secret unknown_field");
    assertThat(strict.check(Secretive.class, owned("'other':1"))).hasValue(new Secretive(O, null));
  }

  interface Open {}

  interface Closed {}

  record Viewed(Owned o, @JsonView(Closed.class) @Nullable String role) {}

  @Test
  void keyOutOfViewIsRefusedIfTheReaderSaysSo() throws Exception {
    ObjectReader reader =
        Cases.DEFAULT
            .mapper()
            .readerWithView(Open.class)
            .forType(Viewed.class)
            .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    ObjectReader strict = reader.with(DeserializationFeature.FAIL_ON_UNEXPECTED_VIEW_PROPERTIES);
    String admin = json(owned("'role':'admin'"));

    assertThat(reader.<Viewed>readValue(admin)).isEqualTo(new Viewed(O, null));
    assertThat(strict.<Viewed>readValue(json(owned("'other':1")))).isEqualTo(new Viewed(O, null));
    assertThatThrownBy(() -> strict.readValue(admin))
        .isInstanceOf(InvalidJsonException.class)
        .hasMessageContaining("/role (line 1): this key must not be sent.");
  }

  @JsonRootName("note")
  record Named(Owned o, int n) {}

  @Test
  void validatorAndShapeFollowRootWrapping() throws Exception {
    Differential both =
        Differential.of(
            mapper ->
                mapper
                    .enable(SerializationFeature.WRAP_ROOT_VALUE)
                    .enable(DeserializationFeature.UNWRAP_ROOT_VALUE));
    JsonValidator<Named> validator = Sealant.validator(both.sealant().mapper(), Named.class);

    both.agreeOn(Named.class, new Named(O, 1));
    assertThat(both.sealant().check(Named.class, "{'note':" + owned("'n':'x'") + "}"))
        .hasIssues("/note/n wrong_type");
    assertThat(validator.accepts(json(owned("'n':1")))).isFalse();
    assertThat(validator.checkTree(Map.of("o", O, "n", 1)).orPanic()).isEqualTo(new Named(O, 1));
  }

  enum Size {
    S,
    L
  }

  static final class Sized {
    public Size size = Size.L;
  }

  @Test
  void enumIsNeverWrittenAsAnOrdinalThatWouldBeRefused() throws Exception {
    ObjectWriter writer = with(mapper -> {}).mapper().writer();

    assertThat(writer.writeValueAsString(new Sized())).contains("L");
    assertThat(
            writer
                .with(SerializationFeature.WRITE_ENUMS_USING_INDEX)
                .writeValueAsString(new Sized()))
        .contains("L");
  }
}
