package dev.sealant.benchmarks.report;

import dev.sealant.benchmarks.measure.Race;
import dev.sealant.benchmarks.measure.SchemaValidation;
import java.time.Duration;
import java.util.List;

/** {@code SchemaValidator} against networknt, on the schema that Sealant exports for a workload. */
record SchemaRow(SchemaValidation.Input input) implements Row {
  @Override
  public String name() {
    return "schema-" + Markdown.name(input);
  }

  @Override
  public boolean needsCorpus() {
    return input == SchemaValidation.Input.GEOJSON;
  }

  @Override
  public String head() {
    return Markdown.head(
        "From bytes to the verdict of a JSON Schema.",
        "Document",
        List.of("networknt, µs", "`SchemaValidator` over networknt"));
  }

  @Override
  public String measure(Duration time, boolean peers) throws Exception {
    Race<String> race = SchemaValidation.race(input, time);
    return Markdown.line(
        Markdown.name(input),
        List.of(
            Markdown.number(race.nanos("networknt") / 1000),
            "**" + Markdown.number(race.ratio("sealant", "networknt")) + "**"));
  }
}
