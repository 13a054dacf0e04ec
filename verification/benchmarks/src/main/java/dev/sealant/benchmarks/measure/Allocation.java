package dev.sealant.benchmarks.measure;

import dev.sealant.Panic;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures allocation with JMH's gc profiler. JMH runs in this JVM, on work that a {@link Race} has
 * just warmed up: a fork would have to compile it all again.
 */
public class Allocation {
  private static volatile Callable<Object> work = () -> Panic.panic("No work was handed over.");

  /** Returns the bytes that one call allocates. */
  public static synchronized double bytesPerCall(Callable<Object> measured) throws RunnerException {
    work = measured;
    Options options =
        new OptionsBuilder()
            .include(Allocation.class.getName())
            .addProfiler(GCProfiler.class)
            .forks(0)
            .warmupIterations(1)
            .warmupTime(TimeValue.milliseconds(50))
            .measurementIterations(1)
            .measurementTime(TimeValue.milliseconds(200))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    var results = new Runner(options).runSingle().getSecondaryResults();
    return Objects.requireNonNull(results.get("gc.alloc.rate.norm")).getScore();
  }

  @Benchmark
  public Object call() throws Exception {
    return work.call();
  }
}
