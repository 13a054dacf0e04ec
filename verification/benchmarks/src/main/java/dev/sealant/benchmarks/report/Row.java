package dev.sealant.benchmarks.report;

import dev.sealant.benchmarks.measure.SchemaValidation;
import dev.sealant.benchmarks.workload.Stress;
import dev.sealant.benchmarks.workload.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One measurement, which gives one line or two of a Markdown table. */
public interface Row {
  /** Returns the name that a filter is matched against. */
  String name();

  /** Returns the legend and the head of the table that this row belongs to. */
  String head();

  /** Returns whether the row reads documents that are not part of the project. */
  default boolean needsCorpus() {
    return false;
  }

  /** Measures, in races of about this length, and returns the lines. */
  String measure(Duration time, boolean peers) throws Exception;

  /** Returns every row, in the order of the tables. */
  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    Stream.of(Workload.values()).map(WorkloadRow::new).forEach(rows::add);
    Stream.of(Stress.values()).map(StressRow::new).forEach(rows::add);
    rows.add(new ColdStartRow());
    Stream.of(SchemaValidation.Input.values()).map(SchemaRow::new).forEach(rows::add);
    return rows;
  }
}
