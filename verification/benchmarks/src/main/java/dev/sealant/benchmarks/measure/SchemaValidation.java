package dev.sealant.benchmarks.measure;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.sealant.Panic;
import dev.sealant.benchmarks.library.Library;
import dev.sealant.benchmarks.workload.Sample;
import dev.sealant.benchmarks.workload.Samples;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.SchemaValidator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * {@link SchemaValidator} against networknt, from the same bytes to a list of faults, on the schema
 * that Sealant exports. Nothing is bound.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class SchemaValidation {
  /** The documents. */
  public enum Input {
    PAYMENTS,
    GEOJSON,
    WIDE_UNION
  }

  @Param public Input input = Input.PAYMENTS;

  private Callable<Object> sealant = () -> Panic.panic("JMH calls prepare first.");
  private Callable<Object> networknt = sealant;

  @Setup
  public void prepare() throws Exception {
    Sample sample =
        switch (input) {
          case PAYMENTS -> Samples.payments(1000, Samples.Order.TAG_FIRST);
          case GEOJSON -> Samples.countries();
          case WIDE_UNION -> Samples.events(1000);
        };
    String schema = JsonSchema.of(Library.SEALANT_2.validator(sample.type()).shape()).toJson();
    byte[] json = sample.bytes();
    SchemaValidator ours = SchemaValidator.of(schema);
    Schema theirs =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(schema);
    ObjectMapper mapper = new ObjectMapper();
    sealant = () -> ours.issues(json);
    networknt = () -> theirs.validate(mapper.readTree(json));
    if (!sealant().equals(List.of()) || !networknt().equals(List.of())) {
      throw new IllegalStateException("Both must find the document valid.");
    }
  }

  @Benchmark
  public Object sealant() throws Exception {
    return sealant.call();
  }

  @Benchmark
  public Object networknt() throws Exception {
    return networknt.call();
  }

  /** Races the two on one input. They are named "sealant" and "networknt". */
  public static Race<String> race(Input input, Duration time) throws Exception {
    SchemaValidation both = new SchemaValidation();
    both.input = input;
    both.prepare();
    return new Race<>(Map.of("sealant", both.sealant, "networknt", both.networknt), Race.cpuClock())
        .run(time);
  }
}
