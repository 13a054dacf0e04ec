package dev.sealant.internal.token;

import dev.sealant.internal.report.Position;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An adapter's parser. All but {@link #next} and {@link #nextKey} are about the current token. */
public interface Source {
  Token next() throws IOException;

  /**
   * Moves to the next key of an object, or to its end.
   *
   * @param expected the index of the likeliest key; it may be past the last
   * @return the key's index, {@link Keys#UNKNOWN} or {@link Keys#END}
   */
  int nextKey(Keys keys, int expected) throws IOException;

  /** The text of a key, a string or a number. */
  String text() throws IOException;

  /** The index of a string, or {@link Keys#UNKNOWN}. It makes no {@code String}. */
  int match(Keys keys) throws IOException;

  /** Whether an integer is in the range of a {@code long}. */
  boolean fitsLong() throws IOException;

  long longValue() throws IOException;

  /** A buffer that holds the text of a decimal or a string. */
  char[] chars() throws IOException;

  int charsOffset() throws IOException;

  int charsLength() throws IOException;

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
