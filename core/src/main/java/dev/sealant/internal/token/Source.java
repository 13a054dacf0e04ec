package dev.sealant.internal.token;

import dev.sealant.internal.report.Position;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An adapter's parser. All but the methods that start with "next" are about the current token. */
public interface Source {
  /** What {@link #nextLong} gives for any other value, and for this one. */
  long NO_LONG = Long.MIN_VALUE;

  Token next() throws IOException;

  /** Moves to the next key of an object, or to its end, and returns whether it is this key. */
  boolean nextKeyIs(Key key) throws IOException;

  /** Moves to the next key of an object and returns it, or to the object's end and returns null. */
  @Nullable String nextKey() throws IOException;

  /** Moves from a key to its value. */
  void nextValue() throws IOException;

  /** Moves from a key to its value, and returns that if it is a string. */
  @Nullable String nextText() throws IOException;

  /** Moves from a key to its value, and returns that if it is a {@code long}. */
  long nextLong() throws IOException;

  /** Moves from a key to its value, and returns its index or {@link Keys#UNKNOWN}. */
  int nextMatch(Keys keys) throws IOException;

  Token token();

  /** The index of a key or {@link Keys#UNKNOWN}; {@link Keys#END} at the end of an object. */
  int findKey(Keys keys) throws IOException;

  /** The text of a key, a string or a number. */
  String text() throws IOException;

  /** The index of a string, or {@link Keys#UNKNOWN}. It makes no {@code String}. */
  int match(Keys keys) throws IOException;

  /** Whether an integer is in the range of a {@code long}. */
  boolean fitsLong() throws IOException;

  long longValue() throws IOException;

  /** Whether an integer that is zero is spelt {@code -0}, which a {@code double} can tell apart. */
  default boolean isMinusZero() throws IOException {
    return text().equals("-0");
  }

  /** Whether every scalar is a string, as in XML, CSV and properties. */
  default boolean hasOnlyText() {
    return false;
  }

  /** What a format other than JSON knows of a number or a boolean beyond its value. */
  default @Nullable NativeScalar nativeScalar() throws IOException {
    return null;
  }

  /** A buffer that holds the text of a decimal or a string. */
  char[] chars() throws IOException;

  int charsOffset() throws IOException;

  int charsLength() throws IOException;

  /** The nearest double to a decimal. */
  double doubleValue() throws IOException;

  /** The nearest double to any decimal's text, by the parser's fast method. */
  double toDouble(char[] chars, int offset, int length);

  /** Whether the mapper was told to read NaN and the infinities. */
  boolean allowsNonFinite();

  @Nullable Object embedded() throws IOException;

  /** A {@link Position}. */
  long position();

  /** Where the parser is, from the value at which this source began. */
  String pointer();
}
