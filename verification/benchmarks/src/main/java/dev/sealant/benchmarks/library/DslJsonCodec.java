package dev.sealant.benchmarks.library;

import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import com.dslplatform.json.runtime.Settings;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Objects;

/** DSL-JSON, with the code that it generates, and with one reader and one writer that are kept. */
final class DslJsonCodec implements Codec {
  private final JsonReader<Object> reader;
  private final JsonWriter writer;
  private final JsonReader.ReadObject<?> reading;
  private final JsonWriter.WriteObject<Object> writing;

  @SuppressWarnings("unchecked") // It is only given values of this type.
  DslJsonCodec(Type type) {
    DslJson<Object> json = new DslJson<>(Settings.basicSetup());
    this.reader = json.newReader();
    this.writer = json.newWriter();
    this.reading = Objects.requireNonNull(json.tryFindReader(type));
    this.writing =
        (JsonWriter.WriteObject<Object>) Objects.requireNonNull(json.tryFindWriter(type));
  }

  @Override
  public Object read(byte[] json) throws IOException {
    reader.process(json, json.length).getNextToken();
    return Objects.requireNonNull(reading.read(reader));
  }

  @Override
  public byte[] write(Object value) {
    writer.reset();
    writing.write(writer, value);
    return writer.toByteArray();
  }
}
