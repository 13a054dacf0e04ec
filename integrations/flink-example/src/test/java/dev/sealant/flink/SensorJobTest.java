package dev.sealant.flink;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.CloseableIterator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The job on Flink's own local cluster, with four task slots. */
class SensorJobTest {
  private static final int LINES = 20_000;

  private static String line(long index) {
    String sensor = "\"sensor\":\"s" + index % 4 + "\"";
    if (index % 100 == 0) {
      return "{\"type\":\"temperature\"," + sensor + ",\"celsius\":-300}";
    } else if (index % 100 == 1) {
      return "{\"type\":\"dor\"," + sensor + "}";
    }
    return index % 2 == 0
        ? "{\"type\":\"temperature\"," + sensor + ",\"celsius\":21.5}"
        : "{" + sensor + ",\"open\":true,\"type\":\"door\"}";
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void theCountsAreTheSameAtAnyParallelism(int parallelism) throws Exception {
    Configuration cluster =
        Configuration.fromMap(
            Map.of(
                "taskmanager.numberOfTaskSlots", "4",
                "rest.address", "127.0.0.1",
                "rest.bind-address", "127.0.0.1",
                "jobmanager.bind-host", "127.0.0.1",
                "taskmanager.bind-host", "127.0.0.1",
                "taskmanager.host", "127.0.0.1"));
    var environment = StreamExecutionEnvironment.createLocalEnvironment(parallelism, cluster);
    SensorJob job =
        SensorJob.on(environment.fromSequence(0, LINES - 1).map(SensorJobTest::line, Types.STRING));
    DataStream<Tuple2<String, Long>> issues =
        job.rejected()
            .map(
                bad -> Tuple2.of(new ObjectMapper().readTree(bad.f1).at("/0/code").asText(), 1L),
                job.counts().getType());

    Map<String, Long> totals = new HashMap<>();
    try (CloseableIterator<Tuple2<String, Long>> all =
        job.counts().union(issues).executeAndCollect()) {
      all.forEachRemaining(
          each -> totals.merge(each.f0, each.f1, each.f0.matches("s\\d") ? Math::max : Long::sum));
    }
    assertThat(totals)
        .isEqualTo(
            Map.of(
                "s0",
                4800L,
                "s1",
                4800L,
                "s2",
                5000L,
                "s3",
                5000L,
                "constraint",
                200L,
                "unknown_tag",
                200L));
  }
}
