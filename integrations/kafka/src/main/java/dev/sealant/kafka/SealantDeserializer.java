package dev.sealant.kafka;

import dev.sealant.JsonValidator;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads each record as a {@link Received}: its value or its issues. A deserializer that throws
 * would make {@code poll} fail at the same record for good, so this never throws for bad input. A
 * tombstone is null.
 *
 * <pre>{@code
 * var payments = new SealantDeserializer<>(Sealant.validator(mapper, Payment.class));
 * new KafkaConsumer<>(properties, new StringDeserializer(), payments);
 * }</pre>
 *
 * @param <T> the model's type
 */
public final class SealantDeserializer<T> implements Deserializer<Received<T>> {
  private @Nullable JsonValidator<T> validator;
  private @Nullable String tagHeader;

  /** Makes one that takes its type, mapper and tag's header from the client's properties. */
  public SealantDeserializer() {}

  /** Makes one that reads with the application's mapper. */
  public SealantDeserializer(JsonValidator<T> validator) {
    this.validator = Objects.requireNonNull(validator, "validator");
  }

  /** Makes one that takes each record's tag from a header, for the detached layout. */
  public SealantDeserializer(JsonValidator<T> validator, String tagHeader) {
    this(validator);
    this.tagHeader = Objects.requireNonNull(tagHeader, "tagHeader");
  }

  /** Takes the properties, unless a constructor was given what they would say. */
  @Override
  @SuppressWarnings("unchecked") // As with all of Kafka's, the properties say what T is.
  public void configure(Map<String, ?> properties, boolean isKey) {
    if (validator == null) {
      KafkaSettings settings = new KafkaSettings(properties, isKey);
      validator = settings.mapper().validator((Class<T>) settings.type());
      tagHeader = settings.tagHeader();
      // A faulty model stops the client at its start, and not at its first record.
      validator.shape();
    }
  }

  @Override
  public @Nullable Received<T> deserialize(String topic, byte @Nullable [] bytes) {
    return deserialize(topic, null, bytes);
  }

  @Override
  public @Nullable Received<T> deserialize(
      String topic, @Nullable Headers headers, byte @Nullable [] bytes) {
    return bytes == null ? null : read(headers, bytes);
  }

  private Received<T> read(@Nullable Headers headers, byte[] bytes) {
    JsonValidator<T> reader = validator;
    if (reader == null) {
      throw KafkaSettings.unconfigured(this);
    } else if (tagHeader != null) {
      Header tag = headers == null ? null : headers.lastHeader(tagHeader);
      reader =
          reader.forTag(
              tag == null || tag.value() == null
                  ? null
                  : new String(tag.value(), StandardCharsets.UTF_8));
    }
    return new Received<>(reader.check(bytes), bytes);
  }
}
