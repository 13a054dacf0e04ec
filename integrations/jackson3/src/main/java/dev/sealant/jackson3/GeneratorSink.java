package dev.sealant.jackson3;

import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.Sink;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.util.RawValue;

/** A Jackson generator, as core's sink of tokens. */
class GeneratorSink implements Sink {
  final JsonGenerator generator;

  GeneratorSink(JsonGenerator generator) {
    this.generator = generator;
  }

  @Override
  public final void startObject(@Nullable Object value) {
    generator.writeStartObject(value);
  }

  @Override
  public final void endObject() {
    generator.writeEndObject();
  }

  @Override
  public final void startArray(@Nullable Object value) {
    generator.writeStartArray(value);
  }

  @Override
  public final void endArray() {
    generator.writeEndArray();
  }

  @Override
  public final void key(String key) {
    generator.writeName(key);
  }

  @Override
  public final void key(Key key) {
    generator.writeName(ParserSource.encoded(key));
  }

  @Override
  public final void string(String value) {
    generator.writeString(value);
  }

  @Override
  public final void string(Key value) {
    generator.writeString(ParserSource.encoded(value));
  }

  @Override
  public final void integer(long value) {
    if ((int) value == value) {
      generator.writeNumber((int) value);
    } else {
      generator.writeNumber(value);
    }
  }

  @Override
  public final void number(double value) {
    generator.writeNumber(value);
  }

  @Override
  public final void number(Number value) {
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
  public final void decimal(String text) {
    generator.writeNumber(text);
  }

  @Override
  public final void bool(boolean value) {
    generator.writeBoolean(value);
  }

  @Override
  public final void nul() {
    generator.writeNull();
  }

  @Override
  public final void embedded(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      generator.writeBinary(bytes);
    } else if (value instanceof RawValue raw) {
      raw.serialize(generator);
    } else {
      generator.writePOJO(value);
    }
  }
}
