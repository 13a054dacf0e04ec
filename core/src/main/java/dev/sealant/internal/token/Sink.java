package dev.sealant.internal.token;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes JSON, token by token. */
public interface Sink {
  /** Starts the object that stands for this Java value. */
  void startObject(@Nullable Object value) throws IOException;

  void endObject() throws IOException;

  void startArray(@Nullable Object value) throws IOException;

  void endArray() throws IOException;

  void key(String key) throws IOException;

  /** A key that the sink may have encoded before. */
  default void key(Key key) throws IOException {
    key(key.text);
  }

  void string(String value) throws IOException;

  /** A string that the sink may have encoded before. */
  default void string(Key value) throws IOException {
    string(value.text);
  }

  /** An integer. A tree or a buffer holds it as an {@code int} where it fits. */
  void integer(long value) throws IOException;

  void number(double value) throws IOException;

  /** A {@code Long}, {@code Float}, {@code BigInteger} or {@code BigDecimal}, as that type. */
  void number(Number value) throws IOException;

  /** A number with exactly this text. */
  void decimal(String text) throws IOException;

  void bool(boolean value) throws IOException;

  void nul() throws IOException;

  /** Bytes, or any other value of {@link Token#EMBEDDED}. */
  void embedded(@Nullable Object value) throws IOException;
}
