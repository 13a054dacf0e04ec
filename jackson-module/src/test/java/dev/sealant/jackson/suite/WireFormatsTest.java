package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.CONSTRAINT;
import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static dev.sealant.Issue.Code.MALFORMED_JSON;
import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.assertFaulty;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.sealant.Checked;
import dev.sealant.Epoch;
import dev.sealant.Issue;
import dev.sealant.Naming;
import dev.sealant.Stringified;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.match.Variants;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Times as numbers, numbers and JSON in strings, and a naming for an enum's constants. */
class WireFormatsTest {
  private static final Instant THEN = Instant.ofEpochSecond(1_721_948_530);

  record Charge(@Epoch(SECONDS) @Past Instant created) {}

  record Times(
      List<@Epoch(MILLIS) Instant> retries,
      @Epoch(NANOS) Optional<OffsetDateTime> exact,
      @Epoch(SECONDS) @JsonFormat(shape = JsonFormat.Shape.STRING) Date quoted) {}

  @Test
  void epochIsAWholeNumberOfItsUnit() throws Exception {
    roundTrip(Charge.class, "{'created':1721948530}", new Charge(THEN));
    roundTrip(
        Times.class,
        "{'retries':[-1],'exact':1721948530000000007,'quoted':'1721948530'}",
        new Times(
            List.of(Instant.ofEpochMilli(-1)),
            Optional.of(THEN.plusNanos(7).atOffset(ZoneOffset.UTC)),
            Date.from(THEN)));
    assertThat(write(new Charge(THEN.plusMillis(999)))).isEqualTo("{'created':1721948530}");
  }

  @Test
  void epochIsStrictAndConstrained() {
    for (String bad : List.of("''", "'1721948530'", "12.7", "null", "'2024-07-25T23:02:10Z'")) {
      assertThat(check(Charge.class, "{'created':" + bad + "}"))
          .hasOnlyIssue("/created", WRONG_TYPE);
    }
    assertThat(check(Charge.class, "{'created':99999999999}"))
        .hasOnlyIssue("/created", CONSTRAINT)
        .saying("past");
    assertThat(check(Charge.class, "{'created':-9223372036854775807}"))
        .hasOnlyIssue("/created", CONSTRAINT);
    assertThatThrownBy(
            () ->
                write(
                    new Times(
                        List.of(),
                        Optional.of(OffsetDateTime.parse("2300-01-01T00:00:00Z")),
                        Date.from(THEN))))
        .hasMessageContaining(
            "/exact: this time has more nanoseconds since 1970 than a long holds");
  }

  static class Bean {
    @Epoch(SECONDS)
    public Instant created = Instant.EPOCH;

    @JsonUnwrapped public Job job;
  }

  static class Outer {
    public Bean bean;
  }

  @Test
  void beanIsWrittenAsItIsRead() throws Exception {
    String json = "{'bean':{'created':5,'type':'print','pages':1}}";
    Outer outer = Cases.DEFAULT.mapper().readValue(Cases.json(json), Outer.class);

    assertThat(outer.bean.created).isEqualTo(Instant.ofEpochSecond(5));
    assertThat(write(outer)).isEqualTo(json);
  }

  record Misused(
      @Epoch(SECONDS) String text,
      @Epoch(ChronoUnit.WEEKS) Instant weeks,
      @Stringified @JsonDeserialize(as = ArrayList.class) List<String> own) {}

  @Test
  void annotationThatCannotHoldIsADeclarationError() {
    assertFaulty(Misused.class, "and not for String", "and not WEEKS", "would do nothing here");
  }

  sealed interface Paid {
    record Amount(@JsonFormat(shape = JsonFormat.Shape.STRING) long amount) implements Paid {}

    record Stamp(@JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant at) implements Paid {}

    record Others(
        @JsonFormat(shape = JsonFormat.Shape.STRING) List<@Positive BigDecimal> prices,
        @JsonFormat(shape = JsonFormat.Shape.STRING) boolean live,
        @JsonFormat(shape = JsonFormat.Shape.STRING) double ratio)
        implements Paid {}
  }

  @Test
  void numberInAStringIsReadWithOrWithoutItsQuotes() {
    roundTrip(
        Paid.class,
        "{'type':'Amount','amount':'9007199254740993'}",
        new Paid.Amount(9007199254740993L));
    assertThat(check(Paid.class, "{'type':'Amount','amount':12}")).hasValue(new Paid.Amount(12));
    roundTrip(
        Paid.class,
        "{'type':'Others','prices':['1.10'],'live':'true','ratio':'NaN'}",
        new Paid.Others(List.of(new BigDecimal("1.10")), true, Double.NaN));
  }

  @Test
  void numberInAStringIsNeverGuessed() {
    for (String bad : List.of("''", "'null'", "12.7", "'12.7'", "' 12'", "'012'", "null", "true")) {
      assertThat(check(Paid.class, "{'type':'Amount','amount':" + bad + "}"))
          .hasOnlyIssue("/amount", WRONG_TYPE);
    }
    assertThat(check(Paid.class, "{'type':'Amount','amount':'9223372036854775808'}"))
        .hasOnlyIssue("/amount", CONSTRAINT);
    assertThat(check(Paid.class, "{'type':'Others','prices':['-1',0],'live':'','ratio':'1'}"))
        .hasIssues("/prices/0 constraint", "/prices/1 constraint", "/live wrong_type");
  }

  @Test
  void instantWithTheShapeOfANumberNeedsNoOtherModule() throws Exception {
    assertThat(check(Paid.class, "{'type':'Stamp','at':1721948530}"))
        .hasValue(new Paid.Stamp(THEN));
    Paid precise = new Paid.Stamp(THEN.plusNanos(5));
    assertThat(check(Paid.class, write(precise))).hasValue(precise);
  }

  record Weather(@Size(min = 2) String city, List<Integer> days) {}

  record Call(@Stringified Weather arguments, List<@Stringified Job> jobs) {}

  private static Checked<Call> call(String arguments) {
    return Sealant.validator(Cases.DEFAULT.mapper(), Call.class)
        .checkTree(Map.of("arguments", Cases.json(arguments), "jobs", List.of()));
  }

  private static String onlyIssue(Checked<?> checked) {
    assertThat(checked.issues()).hasSize(1);
    Issue issue = checked.issues().get(0);
    return issue.pointer() + " " + issue.code() + ": " + issue.message();
  }

  @Test
  void stringifiedJsonIsReadAndWrittenAsText() {
    roundTrip(
        Call.class,
        "{'arguments':'{\\'city\\':\\'O\\\\\\'s\\\\n\\',\\'days\\':[1,2]}','jobs':['{\\'type\\':\\'print\\',\\'pages\\':1}']}",
        new Call(new Weather("O\"s\n", List.of(1, 2)), List.of(new Job.Print(1))));
    assertThat(call(" { 'days' : [ 1e1 ] ,\n'city':'\\u00c5s'} ").orPanic().arguments())
        .isEqualTo(new Weather("Ås", List.of(10)));
  }

  @Test
  void issueInStringifiedJsonSaysWhereInIt() {
    assertThat(
            check(
                Call.class,
                "{'arguments':'{\\'city\\':\\'O\\',\\'days\\':[1,null]}',\n'jobs':['{}']}"))
        .hasIssues(
            "/arguments/city constraint",
            "/arguments/days/1 wrong_type",
            "/jobs/0/type missing_tag")
        .onLines(1, 1, 2);
    assertThat(check(Call.class, "{'arguments':{},'jobs':[]}"))
        .hasOnlyIssue("/arguments", WRONG_TYPE)
        .saying("a string with JSON in it");
    assertThat(onlyIssue(call("{'city':'ab','days':[],'days':[]}")))
        .startsWith("/arguments/days " + DUPLICATE_FIELD);
    assertThat(onlyIssue(call("{'city':'ab',}")))
        .isEqualTo(
            "/arguments "
                + MALFORMED_JSON
                + ": the JSON inside this string is not well-formed at character 14.");
    assertThat(onlyIssue(call("{'city':'ab"))).endsWith("was cut off.");
  }

  @Test
  void stringifiedJsonIsStrictAndBounded() {
    for (String bad :
        List.of(
            "",
            "{} {}",
            "[01]",
            "[1.]",
            "[+1]",
            "['\\x']",
            "['\\u12g4']",
            "['\t']",
            "{a:1}",
            "[1 2]",
            "tru")) {
      assertThat(onlyIssue(call(bad))).as(bad).startsWith("/arguments " + MALFORMED_JSON);
    }
    assertThat(onlyIssue(call("[".repeat(100_000)))).contains(" limit: ");
    assertThat(onlyIssue(call("1".repeat(100_000)))).contains(" limit: ");
  }

  @Tagged(naming = Naming.SNAKE_CASE)
  enum Status {
    REQUIRES_ACTION,
    HTTP_2XX,
    @Tag("done")
    SUCCEEDED,
    @JsonProperty("void")
    CANCELED
  }

  @Tagged(naming = Naming.CAMEL_CASE)
  enum Camel {
    REQUIRES_ACTION
  }

  @Tagged(key = "kind")
  enum Keyed {
    ONE
  }

  @Test
  void enumsNamingSpellsEachConstantWithoutANameOfItsOwn() throws Exception {
    roundTrip(Status[].class, "['requires_action','http_2xx','done','void']", Status.values());
    roundTrip(Camel.class, "'requiresAction'", Camel.REQUIRES_ACTION);
    assertThat(write(Map.of(Status.REQUIRES_ACTION, Status.HTTP_2XX)))
        .isEqualTo("{'requires_action':'http_2xx'}");
    assertThat(check(Status.class, "'REQUIRES_ACTION'"))
        .hasOnlyIssue("", UNKNOWN_VALUE)
        .suggesting("requires_action");
    assertThat(Variants.tagOf(Status.REQUIRES_ACTION)).isEqualTo("requires_action");
    assertFaulty(Keyed.class, "can give a naming and nothing else");
  }

  sealed interface Logged {
    record At(Instant at, OffsetDateTime offset) implements Logged {}
  }

  @Test
  void timesMayHaveLowerCaseLettersAndALeapSecond() {
    assertThat(
            check(
                Logged.class,
                "{'type':'At','at':'2024-07-25t23:02:10z','offset':'2024-07-25t23:02:10z'}"))
        .hasValue(new Logged.At(THEN, THEN.atOffset(ZoneOffset.UTC)));
    assertThat(
            check(
                Logged.class,
                "{'type':'At','at':'2016-12-31T23:59:60Z','offset':'2016-12-31T23:59:60.5Z'}"))
        .hasValue(
            new Logged.At(
                Instant.parse("2016-12-31T23:59:59Z"),
                OffsetDateTime.parse("2016-12-31T23:59:59.5Z")));
    assertThat(
            check(
                Logged.class,
                "{'type':'At','at':'2016-12-31T12:00:60Z','offset':'2016-12-31T23:59:61Z'}"))
        .hasIssues("/at wrong_type", "/offset wrong_type");
  }
}
