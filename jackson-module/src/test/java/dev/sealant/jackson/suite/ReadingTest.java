package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.DUPLICATE_FIELD;
import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_FIELD;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_VALUE;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.with;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.sealant.JsonValidator;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.Job.Scan;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The faults that users of JSON libraries most often run into, in a plain tagged union. */
class ReadingTest {
  record Crate(@Min(1) int kg, String bay) {}

  record Box<T>(T content) {}

  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Charge {}

  record Fee(BigDecimal sum) implements Charge {}

  enum Zone {
    @Tag("10")
    NORTH,
    @Tag("20")
    SOUTH
  }

  @Test
  void everyIssueOfAListIsReported() {
    assertThat(
            check(
                new TypeReference<List<Job>>() {},
                "[{'type':'fold'},{'type':'scan'},{'type':'print','pages':[]}]"))
        .hasIssues("/0/type unknown_tag", "/1/dpi missing_field", "/2/pages wrong_type");
  }

  @Test
  void absentOrNullTagListsTheTags() {
    assertThat(check(Job.class, "{}"))
        .hasOnlyIssue("/type", MISSING_TAG)
        .expecting("print", "scan");
    assertThat(check(Job.class, "{'type':null}"))
        .hasOnlyIssue("/type", MISSING_TAG)
        .expecting("print", "scan");
  }

  @Test
  void misspeltTagSuggestsTheNearestOne() {
    for (String tag : List.of("pirnt", "PRINT", "prin", "printt", "prind")) {
      assertThat(check(Job.class, "{'type':'" + tag + "'}"))
          .hasOnlyIssue("/type", UNKNOWN_TAG)
          .suggesting("print");
    }
    assertThat(check(Job.class, "{'type':'laminate'}"))
        .hasOnlyIssue("/type", UNKNOWN_TAG)
        .suggestingNothing();
  }

  @Test
  void misspeltKeyIsOneIssue() {
    assertThat(check(Job.class, "{'type':'print','pagse':1}"))
        .hasOnlyIssue("/pages", MISSING_FIELD)
        .suggesting("pages");
    assertThat(check(Job.class, "{'tpye':'print','pages':1}"))
        .hasOnlyIssue("/type", MISSING_TAG)
        .suggesting("type");
    assertThat(check(Job.class, "{'type':'print','pages':1,'colour':1}"))
        .hasOnlyIssue("/colour", UNKNOWN_FIELD)
        .suggestingNothing();
  }

  @Test
  void issueBeforeALateTagKeepsItsLine() {
    assertThat(check(Job.class, "{'dpi':'hi',\n'type':'scan'}"))
        .hasOnlyIssue("/dpi", WRONG_TYPE)
        .onLines(1);
  }

  @Test
  void repeatedTagOrComponentIsAnIssue() {
    assertThat(check(Job.class, "{'type':'scan','dpi':1,'type':'scan'}"))
        .hasOnlyIssue("/type", DUPLICATE_FIELD);
    assertThat(check(Job.class, "{'type':'scan','dpi':1,'dpi':1}"))
        .hasOnlyIssue("/dpi", DUPLICATE_FIELD);
  }

  @Test
  void twoDifferentTagsAreOneIssueWhicheverComesFirst() {
    assertThat(check(Job.class, "{'type':'scan','dpi':1,'type':'print'}"))
        .hasOnlyIssue("/type", DUPLICATE_FIELD);
    assertThat(check(Job.class, "{'type':'fold','dpi':'x','type':'print'}"))
        .hasOnlyIssue("/type", DUPLICATE_FIELD);
  }

  @Test
  void bothValuesOfARepeatedKeyAreChecked() {
    JsonValidator<Job> jobs = Sealant.validator(Cases.DEFAULT.mapper(), Job.class);
    for (String json :
        List.of(
            "{'type':'scan','dpi':1,'dpi':'x'}",
            "{'dpi':'x','dpi':1,'type':'scan'}",
            "{'dpi':1,'type':'scan','dpi':'x'}")) {
      assertThat(jobs.check(json(json)).issues())
          .extracting(issue -> issue.pointer() + " " + issue.code())
          .containsExactlyInAnyOrder("/dpi duplicate_field", "/dpi wrong_type");
    }
  }

  @Test
  void arrayIsNoInternallyTaggedValue() {
    assertThat(check(Job.class, "['scan',{'dpi':1}]")).hasOnlyIssue("", WRONG_TYPE);
  }

  @Test
  void variantAsTheTargetChecksItsTag() {
    roundTrip(Scan.class, "{'type':'scan','dpi':1}", new Scan(1));
    assertThat(check(Scan.class, "{'type':'print','pages':1}"))
        .hasOnlyIssue("/type", UNKNOWN_TAG)
        .expecting("scan");
    assertThat(check(Scan.class, "{'dpi':1}")).hasOnlyIssue("/type", MISSING_TAG);
  }

  @Test
  void tagIsWrittenOnceUnderAnyStaticType() throws Exception {
    Scan scan = new Scan(1);
    String json = "{'type':'scan','dpi':1}";
    assertThat(write(scan)).isEqualTo(json);
    assertThat(Cases.DEFAULT.write(Job.class, scan)).isEqualTo(json);
    assertThat(Cases.DEFAULT.write(Object.class, scan)).isEqualTo(json);
    assertThat(write(Optional.of(scan))).isEqualTo(json);
    assertThat(write(List.of(scan))).isEqualTo("[" + json + "]");
    assertThat(write(new Object[] {scan})).isEqualTo("[" + json + "]");
    assertThat(write(new Job[] {scan})).isEqualTo("[" + json + "]");
    assertThat(write(Map.<String, Object>of("k", scan))).isEqualTo("{'k':" + json + "}");
    assertThat(write(new Box<>(scan))).isEqualTo("{'content':" + json + "}");
  }

  @Test
  void constraintAndMissingKeyComeTogether() {
    assertThat(with(SealantModule.builder().include(Crate.class)).check(Crate.class, "{'kg':0}"))
        .hasIssues("/kg constraint", "/bay missing_field");
  }

  @Test
  void decimalBeforeALateTagKeepsItsScale() {
    assertThat(check(Charge.class, "{'sum':0.10,'type':'fee'}"))
        .hasValue(new Fee(new BigDecimal("0.10")))
        .isWrittenAs("{'type':'fee','sum':0.10}");
  }

  @Test
  void enumIsNeitherReadByOrdinalNorTrimmed() {
    for (String json : List.of("'1'", "1", "' 10'", "10", "'NORTH'")) {
      assertThat(check(Zone.class, json)).hasOnlyIssue("", UNKNOWN_VALUE).expecting("10", "20");
    }
  }

  @Test
  void badEnumKeyOfAMapIsReportedAtThatKey() {
    TypeReference<Map<Zone, Integer>> counts = new TypeReference<>() {};
    roundTrip(counts, "{'10':1}", Map.of(Zone.NORTH, 1));
    assertThat(check(counts, "{'99':1}")).hasOnlyIssue("/99", UNKNOWN_VALUE).expecting("10", "20");
  }
}
