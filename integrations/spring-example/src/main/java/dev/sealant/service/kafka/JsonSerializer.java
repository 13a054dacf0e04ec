package dev.sealant.service.kafka;

import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/** Writes a record's value as JSON. A variant has its tag under any static type. */
public final class JsonSerializer<T> implements Serializer<T> {
  private final ObjectMapper mapper;

  public JsonSerializer(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T value) {
    // A null value is a tombstone, which is not the JSON text "null".
    return value == null ? null : mapper.writeValueAsBytes(value);
  }
}
