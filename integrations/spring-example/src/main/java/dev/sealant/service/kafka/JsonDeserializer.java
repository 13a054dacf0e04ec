package dev.sealant.service.kafka;

import dev.sealant.JsonValidator;
import dev.sealant.jackson3.Sealant;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/**
 * Reads a record's value. Bad input is a result, not an exception that would stop the partition.
 */
public final class JsonDeserializer<T> implements Deserializer<Received<T>> {
  private final JsonValidator<T> validator;

  public JsonDeserializer(ObjectMapper mapper, Class<T> type) {
    this.validator = Sealant.validator(mapper, type);
  }

  @Override
  public @Nullable Received<T> deserialize(String topic, byte @Nullable [] json) {
    return json == null ? null : new Received<>(validator.check(json), json);
  }
}
