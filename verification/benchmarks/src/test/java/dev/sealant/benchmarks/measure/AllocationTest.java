package dev.sealant.benchmarks.measure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AllocationTest {
  @Test
  void countsTheBytesOfOneCall() throws Exception {
    assertThat(Allocation.bytesPerCall(() -> new byte[100_000])).isBetween(100_000.0, 110_000.0);
  }
}
