package dev.sealant.benchmarks.measure;

import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.workload.Workload;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * Sealant's validator and mapper against their stock mapper, alone in a JVM as they are in an
 * application. The compiler's choices differ from one JVM to the next, so each figure is the median
 * of several.
 *
 * @param stockNanos the stock mapper's time for one call
 * @param ratios for each of Sealant's ways that can do the work
 */
public record Duel(double stockNanos, Map<Library, Ratios> ratios) {
  /** The system property with the number of JVMs. */
  public static final String JVMS = "sealant.jvms";

  /** Time and allocation over the stock mapper's. */
  public record Ratios(double time, double allocation) {}

  /** Starts the JVMs, one after another. */
  public static Duel of(Workload workload, Library stock, Duration time)
      throws IOException, InterruptedException {
    Map<Library, List<String[]>> runs = new EnumMap<>(Library.class);
    for (int i = 0; i < Integer.getInteger(JVMS, 1); i++) {
      String output =
          Jvm.run(List.of(), Duel.class, workload.name(), stock.name(), time.toString());
      for (String line : output.lines().toList()) {
        String[] words = line.split(" ", -1);
        runs.computeIfAbsent(Library.valueOf(words[0]), unused -> new ArrayList<>()).add(words);
      }
    }
    double stockNanos = median(Objects.requireNonNull(runs.remove(stock)), 1);
    Map<Library, Ratios> ratios = new EnumMap<>(Library.class);
    runs.forEach((way, lines) -> ratios.put(way, new Ratios(median(lines, 1), median(lines, 2))));
    return new Duel(stockNanos, ratios);
  }

  private static double median(List<String[]> runs, int column) {
    return Race.median(runs.stream().map(run -> Double.valueOf(run[column])).toList());
  }

  /**
   * Given a workload, a stock mapper and the length of the race, prints a line for each library.
   */
  public static void main(String[] args) throws Exception {
    Workload workload = Workload.valueOf(args[0]);
    Library stock = Library.valueOf(args[1]);
    Map<Library, Callable<Object>> ours = workload.prepare(stock.withSealant());
    Map<Library, Callable<Object>> all = workload.prepare(List.of(stock));
    all.putAll(ours);
    Race<Library> race = new Race<>(all, Race.cpuClock()).run(Duration.parse(args[2]));
    double stockBytes = Allocation.bytesPerCall(Objects.requireNonNull(all.get(stock)));
    System.out.println(stock + " " + race.nanos(stock));
    for (Map.Entry<Library, Callable<Object>> way : ours.entrySet()) {
      double allocation = Allocation.bytesPerCall(way.getValue()) / stockBytes;
      System.out.println(way.getKey() + " " + race.ratio(way.getKey(), stock) + " " + allocation);
    }
  }
}
