package dev.sealant.springtests.hotel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.spring.SealantAutoConfiguration;
import dev.sealant.springtests.LogLines;
import dev.sealant.springtests.Server;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The first two steps of adoption change no answer of a service that was running before. */
class AdoptionTest {
  private static Hotels hotels;
  private static List<String> before;

  @BeforeAll
  static void askTheServiceWithoutSealant() {
    hotels = new Hotels();
    try (Server without =
        hotels.start(
            true, "spring.autoconfigure.exclude=" + SealantAutoConfiguration.class.getName())) {
      before = answers(without);
    }
  }

  @AfterAll
  static void stop() {
    hotels.close();
  }

  private static List<String> answers(Server server) {
    return Stream.concat(
            Hotels.requests().stream(), Stream.of(new Hotels.Request("/v3/api-docs", null)))
        .map(request -> request + " " + request.sendTo(server))
        .map(
            answer ->
                answer.replaceAll("\"(timestamp|requestId)\":\"[^\"]*\"|127\\.0\\.0\\.1:\\d+", ""))
        .toList();
  }

  private static void assertAnswersAsBefore(Server server) {
    List<String> now = answers(server);
    for (int i = 0; i < before.size(); i++) {
      assertThat(now.get(i)).isEqualTo(before.get(i));
    }
  }

  @Test
  void requestsAreBothGoodAndBad() {
    assertThat(before).filteredOn(answer -> answer.contains("status=200")).hasSizeGreaterThan(20);
    assertThat(before).filteredOn(answer -> answer.contains("status=400")).hasSizeGreaterThan(20);
    assertThat(before).anyMatch(answer -> answer.contains("/rate") && answer.endsWith("body=120]"));
  }

  @Test
  void reportOnlyChangesNoAnswerAndLogsAndCountsWhatItWouldRefuse() {
    try (Server server =
            hotels.start(
                true, "sealant.report-only=true", "logging.level.dev.sealant.report=warn");
        LogLines log = new LogLines("dev.sealant.report")) {
      assertAnswersAsBefore(server);

      assertThat(log.lines)
          .anyMatch(
              line ->
                  line.contains("Model$Extra")
                      && line.contains("/extras/0/days")
                      && line.contains("Remove the quotes"));
      MeterRegistry meters = server.context.getBean(MeterRegistry.class);
      assertThat(
              meters.get("sealant.reported.values").counters().stream()
                  .mapToDouble(Counter::count)
                  .sum())
          .isEqualTo(log.lines.size());
      assertThat(
              meters
                  .get("sealant.reported.issues")
                  .tags("type", Model.Tier.class.getName(), "rule", "unknown.value")
                  .counter()
                  .count())
          .isPositive();
      if (Server.MVC) {
        assertThat(log.lines)
            .as("the vendor's response")
            .anyMatch(line -> line.contains("VendorRate"));
      }
    }
  }

  @Test
  void optInChangesNoAnswerUntilATypeAsksForIt() {
    try (Server server = hotels.start(true, "sealant.opt-in=true")) {
      assertAnswersAsBefore(server);
    }
  }
}
