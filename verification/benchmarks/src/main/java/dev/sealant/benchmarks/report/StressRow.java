package dev.sealant.benchmarks.report;

import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.measure.Allocation;
import dev.sealant.benchmarks.measure.Race;
import dev.sealant.benchmarks.workload.Stress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** A hard case over an easy one, for each Sealant adapter and each stock mapper. */
record StressRow(Stress stress) implements Row {
  @Override
  public String name() {
    return Markdown.name(stress);
  }

  @Override
  public String head() {
    return Markdown.rivalsHead("Each library over itself.");
  }

  @Override
  public String measure(Duration time, boolean peers) throws Exception {
    // Waiting for another thread takes no CPU time, and the descent of a stack takes more than a
    // read.
    LongSupplier clock = stress == Stress.TWO_THREADS ? System::nanoTime : Race.cpuClock();
    boolean showsTime = stress != Stress.DEEP_STACK;
    boolean showsAllocation = stress != Stress.TWO_THREADS && stress != Stress.LATE_TAGS;

    List<String> times = new ArrayList<>();
    List<String> allocations = new ArrayList<>();
    for (Library library : Library.rivals()) {
      Stress.Cases cases = stress.prepare(library);
      Race<String> race =
          new Race<>(Map.of("hard", cases.hard(), "easy", cases.easy()), clock)
              .run(time.dividedBy(2));
      times.add(Markdown.number(race.ratio("hard", "easy")));
      if (showsAllocation) {
        allocations.add(
            Markdown.number(
                Allocation.bytesPerCall(cases.hard()) / Allocation.bytesPerCall(cases.easy())));
      }
    }
    return (showsTime ? Markdown.line(stress.title() + ": time", times) : "")
        + (showsAllocation ? Markdown.line(stress.title() + ": allocation", allocations) : "");
  }
}
