package dev.sealant.benchmarks.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sealant.benchmarks.library.Codec;
import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.measure.ColdStart;
import dev.sealant.benchmarks.model.Payment;
import dev.sealant.benchmarks.workload.Samples.Order;
import dev.sealant.examples.catalogue.Corpus;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every benchmark's set-up passes, and would fail if a library gave a wrong result. */
class SetUpTest {
  @ParameterizedTest
  @EnumSource
  void everyLibraryGivesTheRightResult(Workload workload) throws Exception {
    assumeTrue(!workload.needsCorpus() || Corpus.isPresent(), Corpus.absence());

    Set<Library> expected = EnumSet.allOf(Library.class);
    switch (workload) {
      case PANDOC ->
          expected.removeAll(
              List.of(Library.FASTJSON2, Library.MOSHI, Library.DSL_JSON, Library.AVAJE));
      case PAYMENTS_LAST, PAYMENTS_SHUFFLED, CHAT, NOTEBOOKS -> expected.remove(Library.DSL_JSON);
      case GEOJSON -> expected.removeAll(List.of(Library.DSL_JSON, Library.AVAJE));
      case WRITE_GEOJSON ->
          expected.removeIf(library -> library.onlyReads() || library == Library.AVAJE);
      case OPENAI -> expected.removeAll(List.of(Library.EVERIT, Library.NETWORKNT));
      case FAULT_TRY_PARSE -> expected.removeAll(List.of(Library.SEALANT_2, Library.SEALANT_3));
      default ->
          expected.removeIf(library -> workload.name().startsWith("WRITE") && library.onlyReads());
    }

    assertThat(workload.prepare(List.of(Library.values()))).containsOnlyKeys(expected);
  }

  @ParameterizedTest
  @EnumSource
  void bothCasesOfAStressRun(Stress stress) throws Exception {
    for (Library library : Library.rivals()) {
      // The stock mappers take seconds over late tags, which is what that row shows.
      if (library.isSealant() || stress != Stress.LATE_TAGS) {
        Stress.Cases cases = stress.prepare(library);
        assertThat(cases.hard().call()).isNotNull();
        assertThat(cases.easy().call()).isNotNull();
      }
    }
  }

  @Test
  void coldStartsReadTheSameValue() throws Exception {
    ColdStart cold = new ColdStart(Library.rivals(), 1);

    assertThat(Library.rivals())
        .allSatisfy(library -> assertThat(cold.millis(library)).isPositive());
  }

  @Test
  void theRequestHas200Bytes() {
    assertThat(Samples.request().bytes()).hasSize(200);
  }

  @Test
  void keyOrderChangesOnlyTheText() throws Exception {
    List<Sample> samples =
        Stream.of(Order.values()).map(order -> Samples.payments(50, order)).toList();
    Set<Object> values = new HashSet<>();
    for (Sample sample : samples) {
      values.add(Task.READ.prepare(Library.JACKSON_2, sample).call());
    }

    assertThat(samples).doesNotHaveDuplicates();
    assertThat(values).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"VALIDATOR_2", "SEALANT_2", "VALIDATOR_3", "SEALANT_3", "EVERIT", "NETWORKNT"})
  void thoseThatValidateCheckConstraints(Library library) throws Exception {
    Sample valid = Samples.request();
    Sample negative = new Sample(valid.type(), valid.json().replace("12950", "-1"));
    Codec codec = library.codec(valid.type());
    Object unchecked = Library.JACKSON_2.codec(valid.type()).read(negative.bytes());

    assertThat(unchecked.toString()).contains("amount=-1");
    assertThat(codec.read(valid.bytes()).toString()).contains("amount=12950");
    assertThatThrownBy(() -> codec.read(negative.bytes())).isInstanceOf(Exception.class);
  }

  @Test
  void aDifferenceDeepInAValueFailsTheSetUp() {
    Object one = List.of(Map.of("a", new Payment.Card("4242", 1, Payment.Currency.EUR)));
    Object two = List.of(Map.of("a", new Payment.Card("4242", 2, Payment.Currency.EUR)));

    assertThatThrownBy(() -> Values.requireEqual(Library.MOSHI, one, two))
        .hasMessage("Moshi gives another value than it should.");
  }

  @Test
  void acceptingADocumentFailsTheSetUpOfARefusal() {
    assertThatThrownBy(() -> Task.REFUSE.prepare(Library.JACKSON_2, Samples.request()))
        .hasMessageStartingWith("A faulty document was accepted");
  }
}
