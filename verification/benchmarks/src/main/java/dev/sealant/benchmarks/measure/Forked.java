package dev.sealant.benchmarks.measure;

import dev.sealant.Panic;
import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.workload.Workload;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Any workload as a plain JMH benchmark, one library to a JVM, for use with JMH's profilers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class Forked {
  @Param({"PAYMENTS_FIRST", "PAYMENTS_LAST"})
  public Workload workload = Workload.PAYMENTS_FIRST;

  @Param({"SEALANT_2", "JACKSON_2"})
  public Library library = Library.SEALANT_2;

  private Callable<Object> work = () -> Panic.panic("JMH calls prepare first.");

  @Setup
  public void prepare() throws IOException {
    work =
        Objects.requireNonNull(
            workload.prepare(List.of(library)).get(library), "This library can't do this work.");
  }

  @Benchmark
  public Object call() throws Exception {
    return work.call();
  }
}
