package dev.sealant.kafka;

import dev.sealant.JsonValidator;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * A serde for Kafka Streams that lets no bad record stop a task. It reads each as a {@link
 * Received}, and writes that back as the bytes that came, with any issues in headers.
 *
 * <pre>{@code
 * var serde = new SealantSerde<>(Sealant.validator(mapper, Payment.class), mapper::writeValueAsBytes);
 * var all = builder.stream("payments", Consumed.with(Serdes.String(), serde));
 * all.filter((key, each) -> each != null && !each.checked().isValid())
 *     .to("payments.dead", Produced.valueSerde(serde));
 * }</pre>
 *
 * @param <T> the model's type
 */
public final class SealantSerde<T> implements Serde<Received<T>> {
  private final SealantSerializer<T> writer;
  private final SealantDeserializer<T> reader;

  /** Makes one that takes its type, mapper and tag's header from the application's properties. */
  public SealantSerde() {
    this.writer = new SealantSerializer<>();
    this.reader = new SealantDeserializer<>();
  }

  /** Makes one that reads and writes with the application's mapper. */
  public SealantSerde(JsonValidator<T> validator, SealantSerializer.JsonWriter writer) {
    this.writer = new SealantSerializer<>(writer);
    this.reader = new SealantDeserializer<>(validator);
  }

  /** Makes one whose tags travel in a header, for the detached layout. */
  public SealantSerde(
      JsonValidator<T> validator, SealantSerializer.JsonWriter writer, String tagHeader) {
    this.writer = new SealantSerializer<>(writer, tagHeader);
    this.reader = new SealantDeserializer<>(validator, tagHeader);
  }

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    writer.configure(properties, isKey);
    reader.configure(properties, isKey);
  }

  @Override
  public Deserializer<Received<T>> deserializer() {
    return reader;
  }

  @Override
  public Serializer<Received<T>> serializer() {
    return new Serializer<>() {
      @Override
      public byte @Nullable [] serialize(String topic, @Nullable Received<T> received) {
        return received == null ? null : received.bytes();
      }

      @Override
      public byte @Nullable [] serialize(
          String topic, Headers headers, @Nullable Received<T> received) {
        if (received != null) {
          received.putIssues(headers);
        }
        return serialize(topic, received);
      }
    };
  }

  /**
   * Returns a serde of the values themselves, for state stores and for topics that the application
   * writes. Nobody else writes there, so its deserializer throws for a bad record.
   */
  public Serde<T> values() {
    return Serdes.serdeFrom(
        writer,
        new Deserializer<T>() {
          @Override
          public @Nullable T deserialize(String topic, byte @Nullable [] bytes) {
            return deserialize(topic, null, bytes);
          }

          @Override
          public @Nullable T deserialize(
              String topic, @Nullable Headers headers, byte @Nullable [] bytes) {
            Received<T> received = reader.deserialize(topic, headers, bytes);
            if (received != null && !received.checked().isValid()) {
              throw new SerializationException(
                  "A record of " + topic + " is not valid: " + received.checked().issues());
            }
            return received == null ? null : received.checked().orPanic();
          }
        });
  }
}
