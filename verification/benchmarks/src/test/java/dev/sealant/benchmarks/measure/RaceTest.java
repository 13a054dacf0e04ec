package dev.sealant.benchmarks.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The arithmetic of a race, on a clock that the work itself moves. */
class RaceTest {
  @Test
  void theRatioIgnoresAStallOfOneContender() throws Exception {
    AtomicLong now = new AtomicLong();
    AtomicLong calls = new AtomicLong();
    Map<String, Callable<Object>> work =
        Map.of(
            "fast", () -> now.addAndGet(calls.incrementAndGet() == 3 ? 900_000_000 : 10_000_000),
            "slow", () -> now.addAndGet(40_000_000));

    Race<String> race = new Race<>(work, now::get).run(Duration.ZERO);

    assertThat(race.ratio("fast", "slow")).isEqualTo(0.25);
    assertThat(race.nanos("slow")).isEqualTo(40_000_000);
  }
}
