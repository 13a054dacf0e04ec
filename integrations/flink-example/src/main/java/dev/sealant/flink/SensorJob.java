package dev.sealant.flink;

import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;

/**
 * Counts each sensor's valid readings, and keeps the lines that are not valid.
 *
 * @param counts each sensor with its count so far
 * @param rejected each bad line with its issues
 */
public record SensorJob(
    DataStream<Tuple2<String, Long>> counts, DataStream<Tuple2<String, String>> rejected) {

  /** Builds the job on a stream of JSON lines, such as a Kafka source's. */
  public static SensorJob on(DataStream<String> lines) {
    SingleOutputStreamOperator<SensorReading> readings =
        lines.rebalance().process(new Validate(), Types.GENERIC(SensorReading.class));
    return new SensorJob(
        readings
            .map(
                reading -> Tuple2.of(reading.sensor(), 1L),
                Types.<Tuple2<String, Long>>TUPLE(Types.STRING, Types.LONG))
            .keyBy(count -> count.f0, Types.STRING)
            .sum(1),
        readings.getSideOutput(Validate.REJECTED));
  }
}
