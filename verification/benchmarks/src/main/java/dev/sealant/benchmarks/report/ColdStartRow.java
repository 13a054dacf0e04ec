package dev.sealant.benchmarks.report;

import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.measure.ColdStart;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The first read in a new JVM, for each Sealant adapter and each stock mapper. */
record ColdStartRow() implements Row {
  @Override
  public String name() {
    return "cold-start";
  }

  @Override
  public String head() {
    return Markdown.rivalsHead("From making the mapper to the first value, in a new JVM.");
  }

  @Override
  public String measure(Duration time, boolean peers) throws Exception {
    // A round of four JVMs takes two or three seconds.
    ColdStart cold = new ColdStart(Library.rivals(), (int) Math.max(3, time.toSeconds() - 1));
    List<String> cells = new ArrayList<>();
    for (Library library : Library.rivals()) {
      String millis = Markdown.number(cold.millis(library)) + " ms";
      double ratio = cold.millis(library) / cold.millis(library.baseline());
      cells.add(
          library.isSealant() ? "**" + Markdown.number(ratio) + "** (" + millis + ")" : millis);
    }
    return Markdown.line("One value of a 150-variant union", cells);
  }
}
