package dev.sealant.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.Sink;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A Jackson generator, as core's sink of tokens. */
class GeneratorSink implements Sink {
  final JsonGenerator generator;

  GeneratorSink(JsonGenerator generator) {
    this.generator = generator;
  }

  @Override
  public final void startObject(@Nullable Object value) throws IOException {
    generator.writeStartObject(value);
  }

  @Override
  public final void endObject() throws IOException {
    generator.writeEndObject();
  }

  @Override
  public final void startArray(@Nullable Object value) throws IOException {
    generator.writeStartArray(value);
  }

  @Override
  public final void endArray() throws IOException {
    generator.writeEndArray();
  }

  @Override
  public final void key(String key) throws IOException {
    generator.writeFieldName(key);
  }

  @Override
  public final void key(Key key) throws IOException {
    generator.writeFieldName(ParserSource.encoded(key));
  }

  @Override
  public final void string(String value) throws IOException {
    generator.writeString(value);
  }

  @Override
  public final void string(Key value) throws IOException {
    generator.writeString(ParserSource.encoded(value));
  }

  @Override
  public final void integer(long value) throws IOException {
    if ((int) value == value) {
      generator.writeNumber((int) value);
    } else {
      generator.writeNumber(value);
    }
  }

  @Override
  public final void number(double value) throws IOException {
    generator.writeNumber(value);
  }

  @Override
  public final void number(Number value) throws IOException {
    if (value instanceof Long whole) {
      generator.writeNumber(whole.longValue());
    } else if (value instanceof BigDecimal decimal) {
      generator.writeNumber(decimal);
    } else if (value instanceof BigInteger integer) {
      generator.writeNumber(integer);
    } else if (value instanceof Float single) {
      generator.writeNumber(single.floatValue());
    } else {
      generator.writeNumber(value.longValue());
    }
  }

  @Override
  public final void decimal(String text) throws IOException {
    generator.writeNumber(text);
  }

  @Override
  public final void bool(boolean value) throws IOException {
    generator.writeBoolean(value);
  }

  @Override
  public void nul() throws IOException {
    generator.writeNull();
  }

  @Override
  public void embedded(@Nullable Object value) throws IOException {
    if (value instanceof byte[] bytes) {
      generator.writeBinary(bytes);
    } else if (value instanceof RawValue raw) {
      raw.serialize(generator);
    } else {
      generator.writeObject(value);
    }
  }
}
