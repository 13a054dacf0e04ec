package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Issue;
import dev.sealant.jackson.InvalidJsonException;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.Job.Print;
import dev.sealant.jackson.suite.Job.Scan;
import dev.sealant.jackson.version.DataFormats;
import dev.sealant.jackson.version.Jacksons;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Every way that a mapper has to read a value goes through the module. */
class WaysInTest {
  private static final ObjectMapper MAPPER = Cases.DEFAULT.mapper();

  @SuppressWarnings("ArrayRecordComponent") // CBOR has a token of its own for bytes.
  record Parcel(
      List<Job> jobs,
      byte[] bytes,
      UUID id,
      BigDecimal sum,
      float weight,
      BigInteger big,
      Instant at,
      Map<Integer, String> labels,
      Object free) {}

  private static final Parcel PARCEL =
      new Parcel(
          List.of(new Scan(1), new Print(2)),
          new byte[] {1, 2},
          new UUID(1, 2),
          new BigDecimal("0.25"),
          0.1f,
          BigInteger.TEN.pow(30),
          Instant.EPOCH,
          Map.of(1, "12"),
          List.of("true", 1.5));

  /** A conversion wraps its failure on Jackson 2, and throws it as it is on Jackson 3. */
  private static List<String> pointers(Throwable thrown) {
    Throwable failure = thrown instanceof InvalidJsonException ? thrown : thrown.getCause();
    return ((InvalidJsonException) failure).issues().stream().map(Issue::pointer).toList();
  }

  @Test
  void readValuesReadsASequenceOrAnArray() throws Exception {
    for (String json :
        List.of(
            "{'type':'scan','dpi':1} {'pages':2,'type':'print'}",
            "[{'type':'scan','dpi':1},{'pages':2,'type':'print'}]")) {
      try (MappingIterator<Job> jobs = MAPPER.readerFor(Job.class).readValues(json(json))) {
        assertThat(jobs.readAll()).containsExactly(new Scan(1), new Print(2));
      }
    }
  }

  @Test
  void readValuesGoesOnAfterABadValue() throws Exception {
    try (MappingIterator<Job> jobs =
        MAPPER
            .readerFor(Job.class)
            .readValues(json("{'dpi':[{}],'type':'scan'} {'type':'print','pages':2}"))) {
      assertThat(pointers(catchThrowable(jobs::nextValue))).containsExactly("/dpi");
      assertThat(jobs.nextValue()).isEqualTo(new Print(2));
    }
  }

  @Test
  void treesAreReadAndWritten() throws Exception {
    JsonNode tree = MAPPER.valueToTree(PARCEL);
    OutcomeAssert.assertSame("a tree", MAPPER.treeToValue(tree, Parcel.class), PARCEL);
    assertThat(
            pointers(
                catchThrowable(() -> MAPPER.treeToValue(Jacksons.tree("[{},{}]"), Job[].class))))
        .containsExactly("/0/type", "/1/type");
  }

  @Test
  void valuesAreConverted() {
    assertThat(MAPPER.convertValue(Map.of("type", "scan", "dpi", 1), Job.class))
        .isEqualTo(new Scan(1));
    assertThat(MAPPER.convertValue(new Scan(1), Object.class))
        .isEqualTo(Map.of("type", "scan", "dpi", 1));
    OutcomeAssert.assertSame("a conversion", MAPPER.convertValue(PARCEL, Parcel.class), PARCEL);
    assertThat(
            pointers(
                catchThrowable(
                    () -> MAPPER.convertValue(Map.of("type", "scan", "dpi", "1"), Job.class))))
        .containsExactly("/dpi");
  }

  @Test
  void copyKeepsTheModuleAndItsSettings() {
    Setup copy = new Setup(Jacksons.copy(with(SealantModule.builder().hideValues(true)).mapper()));
    copy.roundTrip(Job.class, "{'type':'scan','dpi':1}", new Scan(1));
    assertThat(copy.check(Job.class, "{'type':'scan','dpi':'secret'}")).notSaying("secret");
  }

  @Test
  void yamlAndCborRoundTrip() throws Exception {
    for (ObjectMapper mapper : List.of(DataFormats.yaml(), DataFormats.cbor())) {
      byte[] bytes = mapper.writeValueAsBytes(PARCEL);
      OutcomeAssert.assertSame("the mapper", mapper.readValue(bytes, Parcel.class), PARCEL);
      OutcomeAssert.assertSame(
          "a validator", Sealant.validator(mapper, Parcel.class).parse(bytes), PARCEL);
      byte[] lateTag = mapper.writeValueAsBytes(new TreeMap<>(Map.of("dpi", "1", "type", "scan")));
      assertThat(pointers(catchThrowable(() -> mapper.readValue(lateTag, Job.class))))
          .containsExactly("/dpi");
    }
  }

  @Test
  void yamlIssuesHaveTheirLines() {
    assertThat(
            Sealant.validator(DataFormats.yaml(), Job[].class)
                .check("- type: scan\n  dpi: high\n- pages: 1\n  type: pirnt\n")
                .issues())
        .extracting(issue -> issue.pointer() + " " + issue.line())
        .containsExactly("/0/dpi 2", "/1/type 4");
  }
}
