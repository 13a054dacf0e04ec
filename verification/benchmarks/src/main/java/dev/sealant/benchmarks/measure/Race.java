package dev.sealant.benchmarks.measure;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Times contenders in turn, a short slice each, round after round. A machine whose speed drifts
 * slows a whole round alike, so the median of the rounds' ratios repeats where times do not.
 *
 * @param <K> what names a contender
 */
public final class Race<K> {
  /** The system property that names the row of a JVM, for its warnings. */
  public static final String ROW = "sealant.row";

  private static final long SLICE_NANOS = 10_000_000;
  private static final int MIN_ROUNDS = 3;

  /** Keeps results alive, so that the compiler cannot drop the work. */
  @SuppressWarnings("unused")
  private static volatile @Nullable Object sink;

  private final LongSupplier clock;
  private final Random random = new Random(0);
  private final Map<K, Lane> lanes = new LinkedHashMap<>();

  /** Makes a race that is timed in nanoseconds by this clock. */
  public Race(Map<K, Callable<Object>> contenders, LongSupplier clock) {
    this.clock = clock;
    contenders.forEach((name, work) -> lanes.put(name, new Lane(work)));
  }

  /**
   * Returns the clock of this thread's CPU time. It leaves out other processes, and also the
   * collector's threads, which favours whoever allocates more.
   */
  public static LongSupplier cpuClock() {
    return ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
  }

  /**
   * Warms up for two thirds of this time, or for up to four times this time while the JIT compiler
   * is busy. Then measures for one third, and warns if the compiler was busy even then.
   */
  public Race<K> run(Duration time) throws Exception {
    Duration third = time.dividedBy(3);
    rounds(third, 1);
    boolean compiling = true;
    for (int step = 0; step < 2 || (compiling && step < 22); step++) {
      compiling = rounds(third.dividedBy(2), 0);
    }
    if (rounds(third, MIN_ROUNDS) && !time.isZero()) {
      System.err.printf(
          "Warning: the JIT compiler was still busy in %s, for %s. Use a quiet machine or more --seconds.%n",
          System.getProperty(ROW, "a race"), lanes.keySet());
    }
    return this;
  }

  /** Runs rounds afresh, and returns whether the JIT compiler worked for a fifth of that time. */
  private boolean rounds(Duration time, int atLeast) throws Exception {
    long start = System.nanoTime();
    long compiled = compilingNanos();
    List<Lane> order = new ArrayList<>(lanes.values());
    order.forEach(Lane::reset);
    for (int round = 0; round < atLeast || System.nanoTime() - start < time.toNanos(); round++) {
      // Nobody always runs in the caches that the same other contender left.
      Collections.shuffle(order, random);
      for (Lane lane : order) {
        // A contender whose one call takes many slices sits rounds out, and so starves no other.
        if (round < atLeast || lane.mayRun(round)) {
          lane.slice(round, clock);
        }
      }
    }
    return (compilingNanos() - compiled) * 5 > System.nanoTime() - start;
  }

  private static long compilingNanos() {
    return ManagementFactory.getCompilationMXBean().getTotalCompilationTime() * 1_000_000;
  }

  /** Returns the median, over the rounds, of one contender's time over another's. */
  public double ratio(K contender, K baseline) {
    Map<Integer, Double> base = times(baseline);
    List<Double> ratios = new ArrayList<>();
    times(contender)
        .forEach(
            (round, nanos) -> {
              Double baseNanos = base.get(round);
              if (baseNanos != null) {
                ratios.add(nanos / baseNanos);
              }
            });
    return median(ratios);
  }

  /** Returns the median time of one call. */
  public double nanos(K contender) {
    return median(times(contender).values());
  }

  private Map<Integer, Double> times(K contender) {
    return Objects.requireNonNull(lanes.get(contender)).nanosByRound;
  }

  static double median(Collection<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  private static final class Lane {
    private final Callable<Object> work;
    private final Map<Integer, Double> nanosByRound = new HashMap<>();
    private double lastNanos;
    private double spent;
    private long calls = 1;

    Lane(Callable<Object> work) {
      this.work = work;
    }

    void reset() {
      nanosByRound.clear();
      spent = 0;
    }

    boolean mayRun(int round) {
      return spent + lastNanos <= 3.0 * SLICE_NANOS * (round + 1);
    }

    void slice(int round, LongSupplier clock) throws Exception {
      long start = clock.getAsLong();
      for (long i = 0; i < calls; i++) {
        sink = work.call();
      }
      double each = Math.max(1, clock.getAsLong() - start) / (double) calls;
      nanosByRound.put(round, each);
      lastNanos = each;
      spent += each * (double) calls;
      calls = Math.max(1, Math.min(calls * 4, (long) (SLICE_NANOS / each)));
    }
  }
}
