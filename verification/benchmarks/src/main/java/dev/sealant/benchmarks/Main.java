package dev.sealant.benchmarks;

import dev.sealant.benchmarks.measure.Duel;
import dev.sealant.benchmarks.measure.Forked;
import dev.sealant.benchmarks.measure.Jvm;
import dev.sealant.benchmarks.measure.Race;
import dev.sealant.benchmarks.report.Row;
import dev.sealant.examples.catalogue.Corpus;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The command behind {@code verification/benchmarks/run}. Each row is measured in a JVM of its own,
 * so it gives the same figures alone as in the whole table.
 */
public final class Main {
  private static final String USAGE =
      """
      Usage: verification/benchmarks/run [--no-peers] [--seconds=N] [--jvms=N] [FILTER...]
             verification/benchmarks/run --jmh [JMH options]

        FILTER       measure the rows whose names contain this text (default: all)
        --no-peers   only Sealant and the stock mappers
        --seconds=N  how long to warm up and time each race (default: 6)
        --jvms=N     how many JVMs give the median of each of Sealant's figures (default: 3)
        --jmh        plain forked JMH, as in: --jmh -p workload=PANDOC -p library=SEALANT_2 -prof stack

      JAVA_OPTS reaches every JVM. The rows are:
      """;

  /** JMH's lock against a second run guards its times, and only its allocation is used here. */
  private static final String NO_JMH_LOCK = "-Djmh.ignoreLock=true";

  private Main() {}

  public static void main(String[] args) throws Exception {
    if (args.length > 0 && args[0].equals("--jmh")) {
      args[0] = Forked.class.getName();
      org.openjdk.jmh.Main.main(args);
      return;
    }
    boolean peers = true;
    String seconds = "6";
    String jvms = "3";
    List<String> filters = new ArrayList<>();
    for (String argument : args) {
      if (argument.equals("--help")) {
        System.out.println(usage());
        return;
      } else if (argument.equals("--no-peers")) {
        peers = false;
      } else if (argument.matches("--seconds=[1-9]\\d{0,3}")) {
        seconds = argument.substring(argument.indexOf('=') + 1);
      } else if (argument.matches("--jvms=[1-9]")) {
        jvms = argument.substring(argument.indexOf('=') + 1);
      } else if (Row.all().stream().anyMatch(row -> row.name().contains(argument))) {
        filters.add(argument);
      } else {
        System.err.println("\"" + argument + "\" is no option and matches no row.\n\n" + usage());
        System.exit(2);
      }
    }
    print(filters, seconds, jvms, peers);
  }

  private static void print(List<String> filters, String seconds, String jvms, boolean peers)
      throws IOException, InterruptedException {
    System.out.printf(
        "Java %s, %s %s, %d cores.%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    String head = "";
    for (Row row : Row.all()) {
      if (!filters.isEmpty() && filters.stream().noneMatch(row.name()::contains)) {
        continue;
      }
      if (row.needsCorpus() && !Corpus.isPresent()) {
        System.err.println("Skipping " + row.name() + ". " + Corpus.absence());
        continue;
      }
      if (!row.head().equals(head)) {
        head = row.head();
        System.out.print(head);
      }
      System.out.print(
          Jvm.run(
              List.of(
                  NO_JMH_LOCK, "-D" + Race.ROW + "=" + row.name(), "-D" + Duel.JVMS + "=" + jvms),
              OneRow.class,
              row.name(),
              seconds,
              Boolean.toString(peers)));
    }
  }

  private static String usage() {
    return USAGE
        + Row.all().stream().map(row -> "  " + row.name()).collect(Collectors.joining("\n"));
  }

  /** Measures one row, given its name, the seconds and whether peers take part. */
  public static final class OneRow {
    private OneRow() {}

    public static void main(String[] args) throws Exception {
      Row row =
          Row.all().stream().filter(each -> each.name().equals(args[0])).findFirst().orElseThrow();
      System.out.print(
          row.measure(Duration.ofSeconds(Long.parseLong(args[1])), Boolean.parseBoolean(args[2])));
    }
  }
}
