package dev.sealant.flink;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Checked;
import dev.sealant.JsonValidator;
import dev.sealant.jackson.Sealant;
import dev.sealant.jackson.SealantModule;
import java.io.IOException;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;

/** Reads each line as a {@link SensorReading}, or sends it with its issues to a side output. */
public final class Validate extends ProcessFunction<String, SensorReading> {
  private static final long serialVersionUID = 1L;

  /** Each bad line, and its issues as JSON. */
  public static final OutputTag<Tuple2<String, String>> REJECTED =
      new OutputTag<>("rejected", Types.TUPLE(Types.STRING, Types.STRING));

  // Flink serializes a function to ship it. Each task manager's class makes these for itself.
  private static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new SealantModule());
  private static final JsonValidator<SensorReading> READINGS =
      Sealant.validator(MAPPER, SensorReading.class);

  @Override
  public void processElement(String line, Context context, Collector<SensorReading> out)
      throws IOException {
    Checked<SensorReading> checked = READINGS.check(line);
    if (checked.isValid()) {
      out.collect(checked.orPanic());
    } else {
      context.output(REJECTED, Tuple2.of(line, MAPPER.writeValueAsString(checked.issues())));
    }
  }
}
