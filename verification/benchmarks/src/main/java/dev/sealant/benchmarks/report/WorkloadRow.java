package dev.sealant.benchmarks.report;

import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.measure.Duel;
import dev.sealant.benchmarks.measure.Race;
import dev.sealant.benchmarks.workload.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Every library's time on one workload, and Sealant's allocation, over the stock mapper's. */
record WorkloadRow(Workload workload) implements Row {
  private static final List<Library> STOCK = List.of(Library.JACKSON_2, Library.JACKSON_3);
  private static final List<Library> PEERS =
      Stream.of(Library.values())
          .filter(library -> !library.isSealant() && library != Library.JACKSON_2)
          .toList();

  @Override
  public String name() {
    return Markdown.name(workload);
  }

  @Override
  public boolean needsCorpus() {
    return workload.needsCorpus();
  }

  @Override
  public String head() {
    List<String> columns = new ArrayList<>(List.of("Jackson 2, µs"));
    STOCK.forEach(stock -> stock.withSealant().forEach(way -> columns.add(way.title())));
    PEERS.forEach(peer -> columns.add(peer.title()));
    return Markdown.head(
        "Time, and in brackets allocation, over the stock mapper's: Jackson 3's for Sealant on 3, and Jackson 2's for the rest. A dash is work that a library can't do unaided, or that was not run.",
        "Work",
        columns);
  }

  @Override
  public String measure(Duration time, boolean peers) throws Exception {
    List<String> cells = new ArrayList<>();
    for (Library stock : STOCK) {
      Duel duel = Duel.of(workload, stock, time);
      if (stock == Library.JACKSON_2) {
        cells.add(Markdown.number(duel.stockNanos() / 1000));
      }
      for (Library way : stock.withSealant()) {
        Duel.Ratios ratios = duel.ratios().get(way);
        cells.add(
            ratios == null
                ? Markdown.EMPTY
                : "**%s** (%s)"
                    .formatted(
                        Markdown.number(ratios.time()), Markdown.number(ratios.allocation())));
      }
    }
    cells.addAll(peers ? peerCells(time) : Collections.nCopies(PEERS.size(), Markdown.EMPTY));
    return Markdown.line(workload.title(), cells);
  }

  private List<String> peerCells(Duration time) throws Exception {
    Map<Library, Callable<Object>> work = new EnumMap<>(workload.prepare(PEERS));
    work.putAll(workload.prepare(List.of(Library.JACKSON_2)));
    Race<Library> race = new Race<>(work, Race.cpuClock()).run(time);
    return PEERS.stream()
        .map(
            peer ->
                work.containsKey(peer)
                    ? Markdown.number(race.ratio(peer, Library.JACKSON_2))
                    : Markdown.EMPTY)
        .toList();
  }
}
