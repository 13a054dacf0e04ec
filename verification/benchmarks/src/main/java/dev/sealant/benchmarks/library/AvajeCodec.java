package dev.sealant.benchmarks.library;

import dev.sealant.benchmarks.model.Atlas;
import dev.sealant.benchmarks.model.Unannotated;
import io.avaje.jsonb.JsonType;
import io.avaje.jsonb.Jsonb;
import java.lang.reflect.Type;

/** avaje-jsonb, with the code that it generates. */
record AvajeCodec(JsonType<Object> type) implements Codec {
  static Codec of(Type type) {
    return new AvajeCodec(
        Jsonb.builder()
            .serializeEmpty(true)
            .build()
            .type(type == Atlas.class ? Unannotated.Atlas.class : type));
  }

  @Override
  public Object read(byte[] json) {
    return type.fromJson(json);
  }

  @Override
  public byte[] write(Object value) {
    return type.toJsonBytes(value);
  }
}
