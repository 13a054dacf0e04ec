package dev.sealant.benchmarks.library;

import com.squareup.moshi.JsonAdapter;
import com.squareup.moshi.JsonReader;
import com.squareup.moshi.JsonWriter;
import com.squareup.moshi.Moshi;
import com.squareup.moshi.Types;
import com.squareup.moshi.adapters.PolymorphicJsonAdapterFactory;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import okio.Buffer;

/** Moshi, with its own polymorphic adapter for each union. */
final class MoshiCodec implements Codec {
  private final JsonAdapter<Object> adapter;

  MoshiCodec(Type type) {
    Moshi.Builder moshi =
        new Moshi.Builder()
            .add(Types.newParameterizedType(Optional.class, String.class), new OptionalText());
    Union.within(type).forEach(union -> moshi.add(polymorphic(union.type(), union)));
    adapter = moshi.build().adapter(type).serializeNulls();
  }

  private static <T> JsonAdapter.Factory polymorphic(Class<T> type, Union union) {
    PolymorphicJsonAdapterFactory<T> factory = PolymorphicJsonAdapterFactory.of(type, union.key());
    for (Map.Entry<String, Class<?>> variant : union.variants().entrySet()) {
      factory = factory.withSubtype(variant.getValue().asSubclass(type), variant.getKey());
    }
    return factory;
  }

  @Override
  public Object read(byte[] json) throws IOException {
    return Objects.requireNonNull(adapter.fromJson(new Buffer().write(json)));
  }

  @Override
  public byte[] write(Object value) throws IOException {
    Buffer buffer = new Buffer();
    adapter.toJson(buffer, value);
    return buffer.readByteArray();
  }

  /** Moshi doesn't know {@code Optional}. */
  private static final class OptionalText extends JsonAdapter<Optional<String>> {
    @Override
    public Optional<String> fromJson(JsonReader reader) throws IOException {
      return Optional.of(reader.nextString());
    }

    @Override
    public void toJson(JsonWriter writer, Optional<String> text) throws IOException {
      // An empty one is left out, as it is by the others.
      writer.setSerializeNulls(false);
      writer.value(text.orElse(null));
      writer.setSerializeNulls(true);
    }
  }
}
