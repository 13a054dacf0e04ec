package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.with;
import static dev.sealant.jackson.suite.Cases.write;
import static dev.sealant.jackson.suite.DifferentialPropertiesTest.O;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.sealant.jackson.suite.DifferentialPropertiesTest.Owned;
import dev.sealant.jackson.suite.Job.Scan;
import dev.sealant.jackson.version.Jacksons;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each way in which the module differs from Jackson on purpose, as docs/migrating.md lists them.
 */
class IntendedDifferencesTest {
  private static final Differential BOTH = Differential.PLAIN;

  enum Colour {
    RED,
    GREEN
  }

  record Item(Owned o, int n, String text) {}

  record Paint(Owned o, Colour colour) {}

  record Tags(Owned o, Set<String> tags) {}

  private static String owned(String members) {
    return "{'o':{'type':'mark'}," + members + "}";
  }

  private static void onlyJacksonReads(Class<?> type, String json, Object value, String... issues)
      throws Exception {
    assertThat(BOTH.stockValue(type, json)).isEqualTo(value);
    assertThat(check(type, json)).hasIssues(issues);
  }

  @Test
  void nothingIsCoerced() throws Exception {
    onlyJacksonReads(
        Item.class,
        owned("'n':'2','text':5"),
        new Item(O, 2, "5"),
        "/n wrong_type",
        "/text wrong_type");
    onlyJacksonReads(Item.class, owned("'n':2.7,'text':''"), new Item(O, 2, ""), "/n wrong_type");
    assertThat(
            with(mapper -> mapper.enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY))
                .check(Tags.class, owned("'tags':'a'")))
        .hasOnlyIssue("/tags", WRONG_TYPE);
  }

  @Test
  void componentsAreRequiredAndElementsAreNotNull() throws Exception {
    onlyJacksonReads(Item.class, owned("'n':1"), new Item(O, 1, null), "/text missing_field");
    onlyJacksonReads(
        Tags.class,
        owned("'tags':[null]"),
        new Tags(O, Collections.singleton(null)),
        "/tags/0 wrong_type");
  }

  @Test
  void repeatsAreIssues() throws Exception {
    onlyJacksonReads(
        Item.class, owned("'n':1,'n':1,'text':''"), new Item(O, 1, ""), "/n duplicate_field");
    onlyJacksonReads(
        Tags.class, owned("'tags':['a','a']"), new Tags(O, Set.of("a")), "/tags/1 duplicate_field");
  }

  @Test
  void internalTagIsNotReadFromAnArray() throws Exception {
    onlyJacksonReads(Owned.class, "['mark',{}]", O, " wrong_type");
  }

  record Small(Owned o, int n, Colour colour) {
    Small {
      if (n < 0) {
        throw new IllegalArgumentException("n is negative.");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'o':{'type':'mark'},'n':1,'colour':'RED','x':1}   | UnrecognizedPropertyException | /x unknown_field
          {'o':{'type':'mark'},'n':1,'colour':'blue'}        | InvalidFormatException        | /colour unknown_value
          {'o':{'type':'mark'},'n':'x','colour':'RED'}       | InvalidFormatException        | /n wrong_type
          {'o':{'type':'x'},'n':1,'colour':'RED'}            | InvalidTypeIdException        | /o/type unknown_tag
          {'o':{},'n':1,'colour':'RED'}                      | InvalidTypeIdException        | /o/type missing_tag
          {'o':{'type':'mark'},'n':-1,'colour':'RED'}        | ValueInstantiationException   | ` rejected`
          """)
  void jacksonsExceptionsBecomeIssues(String json, String exception, String issue) {
    assertThatThrownBy(() -> BOTH.stockValue(Small.class, json))
        .extracting(failure -> failure.getClass().getSimpleName())
        .isEqualTo(exception);
    assertThat(check(Small.class, json)).hasIssues(issue);
  }

  record Bounded(Owned o, @Min(1) int n) {}

  @Test
  void constraintsAreChecked() throws Exception {
    onlyJacksonReads(Bounded.class, owned("'n':0"), new Bounded(O, 0), "/n constraint");
  }

  @Test
  void enumsDoNotGoByOrdinal() throws Exception {
    onlyJacksonReads(Colour.class, "1", Colour.GREEN, " unknown_value");
    onlyJacksonReads(Colour.class, "' RED'", Colour.RED, " unknown_value");
    Differential byIndex = Differential.of(Jacksons::enumsByIndex);
    assertThat(byIndex.stockJson(Paint.class, new Paint(O, Colour.GREEN)))
        .isEqualTo(owned("'colour':1"));
    byIndex.sealant().roundTrip(Paint.class, owned("'colour':'GREEN'"), new Paint(O, Colour.GREEN));
  }

  @Test
  void mapperWideInclusionKeepsARequiredComponent() {
    Differential both =
        Differential.of(mapper -> Jacksons.include(mapper, JsonInclude.Include.NON_EMPTY));
    assertThat(both.stockJson(Item.class, new Item(O, 1, ""))).isEqualTo(owned("'n':1"));
    both.sealant().roundTrip(Item.class, owned("'n':1,'text':''"), new Item(O, 1, ""));
  }

  record Sparse(Owned o, int n, @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> list) {}

  record Zero(
      Owned o,
      int n,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) int count,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean flag) {}

  @Test
  void whatJsonIncludeLeavesOutIsReadBack() throws Exception {
    assertThat(BOTH.stockValue(Sparse.class, owned("'n':1"))).isEqualTo(new Sparse(O, 1, null));
    roundTrip(Sparse.class, owned("'n':1"), new Sparse(O, 1, List.of()));
    roundTrip(Zero.class, owned("'n':1"), new Zero(O, 1, 0, false));
  }

  record Maybe(Owned o, int n, Optional<String> note) {}

  @Test
  void emptyOptionalIsLeftOut() {
    Differential both = Differential.of(Jacksons::withTimes);
    assertThat(both.stockJson(Maybe.class, new Maybe(O, 1, Optional.empty())))
        .isEqualTo(owned("'n':1,'note':null"));
    both.sealant().roundTrip(Maybe.class, owned("'n':1"), new Maybe(O, 1, Optional.empty()));
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = JsonTypeInfo.As.EXISTING_PROPERTY,
      property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Note.class, name = "note"))
  sealed interface Typed {}

  record Note(String type) implements Typed {}

  @Test
  void componentNamedLikeTheTagGetsIt() throws Exception {
    assertThat(BOTH.stockValue(Typed.class, "{'type':'note'}")).isEqualTo(new Note(null));
    roundTrip(Typed.class, "{'type':'note'}", new Note("note"));
  }

  @Test
  void tagIsWrittenUnderAnErasedType() throws Exception {
    assertThat(BOTH.stockJson(List.class, List.of(O))).isEqualTo("[{}]");
    assertThat(write(List.of(O))).isEqualTo("[{'type':'mark'}]");
  }

  record Stamp(Owned o, OffsetDateTime at) {}

  @Test
  void timesAreIsoTextAndKeepTheirOffset() throws Exception {
    Differential both = Differential.of(Jacksons::withTimes);
    String json = owned("'at':'2024-01-31T09:30:00+01:00'");
    assertThat(both.stockValue(Stamp.class, json))
        .isEqualTo(new Stamp(O, OffsetDateTime.parse("2024-01-31T08:30Z")));
    both.sealant()
        .roundTrip(Stamp.class, json, new Stamp(O, OffsetDateTime.parse("2024-01-31T09:30+01:00")));
    assertThat(both.stockValue(Stamp.class, owned("'at':0")))
        .isEqualTo(new Stamp(O, OffsetDateTime.parse("1970-01-01T00:00Z")));
    assertThat(both.sealant().check(Stamp.class, owned("'at':0"))).hasOnlyIssue("/at", WRONG_TYPE);
  }

  record Derived(Owned o, int n) {
    @JsonProperty
    int twice() {
      return 2 * n;
    }
  }

  @Test
  void derivedGetterIsSkippedOnReading() {
    String json = BOTH.stockJson(Derived.class, new Derived(O, 1));
    assertThatThrownBy(() -> BOTH.stockValue(Derived.class, json))
        .isInstanceOf(MismatchedInputException.class);
    roundTrip(Derived.class, json, new Derived(O, 1));
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"o", "n"})
  record Row(Owned o, int n) {
    @JsonProperty
    int twice() {
      return 2 * n;
    }
  }

  @Test
  void derivedGetterHasNoPosition() {
    assertThat(BOTH.stockJson(Row.class, new Row(O, 1))).isEqualTo("[{'type':'mark'},1,2]");
    roundTrip(Row.class, "[{'type':'mark'},1]", new Row(O, 1));
  }

  record Free(Owned o, Object any) {}

  @Test
  void freeNumberLosesNoDigit() throws Exception {
    String json = owned("'any':0.1000000000000000000001");
    assertThat(BOTH.stockValue(Free.class, json)).isEqualTo(new Free(O, 0.1));
    roundTrip(Free.class, json, new Free(O, new BigDecimal("0.1000000000000000000001")));
  }

  @Test
  void nonFiniteNumberIsNotWritten() {
    assertThat(BOTH.stockJson(Free.class, new Free(O, Double.NaN))).isEqualTo(owned("'any':'NaN'"));
    assertThatThrownBy(() -> write(new Free(O, Double.NaN)))
        .isInstanceOf(Jacksons.mappingFailure());
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  @JsonSubTypes(@JsonSubTypes.Type(Guarded.Listed.class))
  sealed interface Guarded {
    record Listed() implements Guarded {}

    record Unlisted() implements Guarded {}
  }

  @Test
  void everyPermittedSubtypeIsAVariant() {
    assertThatThrownBy(() -> BOTH.stockValue(Guarded.class, "{'@type':'Unlisted'}"))
        .isInstanceOf(MismatchedInputException.class);
    roundTrip(Guarded.class, "{'@type':'Unlisted'}", new Guarded.Unlisted());
  }

  @Test
  void bareSealedTypeGainsATag() throws Exception {
    assertThat(BOTH.stockJson(Scan.class, new Scan(1))).isEqualTo("{'dpi':1}");
    assertThat(write(new Scan(1))).isEqualTo("{'type':'scan','dpi':1}");
  }
}
