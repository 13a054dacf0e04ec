package dev.sealant.kafka;

import dev.sealant.match.Variants;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Writes values as JSON, with their tags. Null stays null, which is a tombstone.
 *
 * <pre>{@code
 * new KafkaProducer<>(properties, new StringSerializer(), new SealantSerializer<Payment>(mapper::writeValueAsBytes));
 * }</pre>
 *
 * @param <T> the model's type
 */
public final class SealantSerializer<T> implements Serializer<T> {
  /** A mapper's {@code writeValueAsBytes}, of either Jackson. */
  @FunctionalInterface
  public interface JsonWriter {
    /** Returns the value as JSON in UTF-8. */
    byte[] write(Object value) throws Exception;
  }

  private @Nullable JsonWriter writer;
  private @Nullable String tagHeader;

  /** Makes one that takes its mapper and its tag's header from the client's properties. */
  public SealantSerializer() {}

  /** Makes one that writes with the application's mapper. */
  public SealantSerializer(JsonWriter writer) {
    this.writer = Objects.requireNonNull(writer, "writer");
  }

  /** Makes one that also puts each value's tag in a header, for the detached layout. */
  public SealantSerializer(JsonWriter writer, String tagHeader) {
    this(writer);
    this.tagHeader = Objects.requireNonNull(tagHeader, "tagHeader");
  }

  /** Takes the properties, unless a constructor was given what they would say. */
  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    if (writer == null) {
      KafkaSettings settings = new KafkaSettings(properties, isKey);
      writer = settings.mapper()::write;
      tagHeader = settings.tagHeader();
    }
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T value) {
    return serialize(topic, null, value);
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable Headers headers, @Nullable T value) {
    JsonWriter json = writer;
    if (json == null) {
      throw KafkaSettings.unconfigured(this);
    } else if (value == null) {
      return null;
    } else if (tagHeader != null && headers == null) {
      throw new SerializationException(
          "There are no headers here, so the tag for \"" + tagHeader + "\" would be lost.");
    }
    try {
      byte[] bytes = json.write(value);
      if (tagHeader != null && headers != null) {
        headers
            .remove(tagHeader)
            .add(tagHeader, Variants.tagOf(value).getBytes(StandardCharsets.UTF_8));
      }
      return bytes;
    } catch (Exception e) {
      throw new SerializationException(
          "Cannot write a " + value.getClass().getSimpleName() + " for " + topic + ".", e);
    }
  }
}
