package dev.sealant.benchmarks.measure;

import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.workload.Workload;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * One adapter against its stock mapper, alone in a JVM as they are in an application. The
 * compiler's choices differ from one JVM to the next, so each figure is the median of several.
 *
 * @param stockNanos the stock mapper's time for one call
 * @param time the adapter's time over the stock mapper's
 * @param allocation the adapter's allocation over the stock mapper's
 */
public record Duel(double stockNanos, double time, double allocation) {
  private static final int JVMS = 3;

  /** Starts the JVMs, one after another. */
  public static Duel of(Workload workload, Library adapter, Duration time)
      throws IOException, InterruptedException {
    List<String[]> runs = new ArrayList<>();
    for (int i = 0; i < JVMS; i++) {
      String output =
          Jvm.run(List.of(), Duel.class, workload.name(), adapter.name(), time.toString());
      runs.add(output.strip().split(" ", -1));
    }
    return new Duel(median(runs, 0), median(runs, 1), median(runs, 2));
  }

  private static double median(List<String[]> runs, int column) {
    return Race.median(runs.stream().map(run -> Double.valueOf(run[column])).toList());
  }

  /** Given a workload, an adapter and the length of the race, prints the three figures. */
  public static void main(String[] args) throws Exception {
    Library adapter = Library.valueOf(args[1]);
    Library stock = adapter.baseline();
    Map<Library, Callable<Object>> work =
        Workload.valueOf(args[0]).prepare(List.of(adapter, stock));
    Race<Library> race = new Race<>(work, Race.cpuClock()).run(Duration.parse(args[2]));
    double allocation =
        Allocation.bytesPerCall(Objects.requireNonNull(work.get(adapter)))
            / Allocation.bytesPerCall(Objects.requireNonNull(work.get(stock)));
    System.out.println(race.nanos(stock) + " " + race.ratio(adapter, stock) + " " + allocation);
  }
}
