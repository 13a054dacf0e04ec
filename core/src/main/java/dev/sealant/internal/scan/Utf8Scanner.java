package dev.sealant.internal.scan;

import dev.sealant.internal.token.Keys;
import java.util.Objects;

/**
 * Takes strict JSON from UTF-8 bytes, a piece at a time. The caller knows what should come next, so
 * there are no tokens: each method takes its piece if it is there, and else takes nothing. Text
 * that is no JSON is a {@link Doubt}.
 */
public class Utf8Scanner extends StringScanner {
  private static final int NULL = fourBytes("null");
  private static final int TRUE = fourBytes("true");
  private static final int FALS = fourBytes("fals");

  private final Utf8Table keyCache;

  /** How many more levels may be opened. */
  private int room;

  public Utf8Scanner(
      byte[] bytes, int offset, int length, ParserLimits limits, Utf8Table keyCache) {
    super(bytes, offset, length, limits);
    this.keyCache = keyCache;
    this.room = limits.depth();
  }

  private static int fourBytes(String text) {
    return text.charAt(0) | text.charAt(1) << 8 | text.charAt(2) << 16 | text.charAt(3) << 24;
  }

  /** Takes an opening bracket or brace. */
  public final boolean enter(char bracket) {
    if (peek() != bracket) {
      return false;
    } else if (--room < 0) {
      throw doubt();
    }
    at++;
    return true;
  }

  /** Takes a closing bracket or brace. */
  public final boolean leave(char bracket) {
    if (peek() != bracket) {
      return false;
    }
    room++;
    at++;
    return true;
  }

  /** Goes back to before the container that was last entered and is still open. */
  public final void backOut(int index) {
    room++;
    at = index;
  }

  /** After a value, takes the comma and returns true, or else the closing bracket. */
  public final boolean hasMore(char bracket) {
    int next = peek();
    at++;
    if (next == ',') {
      return true;
    } else if (next != bracket) {
      throw doubt();
    }
    room++;
    return false;
  }

  public final boolean takeComma() {
    if (peek() != ',') {
      return false;
    }
    at++;
    return true;
  }

  public final boolean takeNull() {
    return peek() == 'n' && take(NULL);
  }

  public final boolean takeTrue() {
    return peek() == 't' && take(TRUE);
  }

  public final boolean takeFalse() {
    if (peek() != 'f' || byteAt(at + 4) != 'e' || !take(FALS)) {
      return false;
    }
    at++;
    return true;
  }

  private boolean take(int fourBytes) {
    if ((int) word(at) != fourBytes) {
      return false;
    }
    at += 4;
    return true;
  }

  /** Takes this key and its colon, if they are spelt in the usual way. */
  public final boolean takeKey(Utf8Key key) {
    peek();
    if (!key.isAt(this, at)) {
      return false;
    }
    at += key.length();
    return true;
  }

  /** As {@link #takeKey}, with the comma before it. */
  public final boolean takeNextKey(Utf8Key key) {
    if (byteAt(at) != ',') {
      return false;
    }
    int index = byteAt(at + 1) > ' ' ? at + 1 : afterSpace(at + 1);
    if (!key.isAt(this, index)) {
      return false;
    }
    at = index + key.length();
    return true;
  }

  /** Takes a string that is in a table and returns its index, or else {@link Keys#UNKNOWN}. */
  public final int match(Utf8Table table) {
    if (peek() != '"') {
      return Keys.UNKNOWN;
    }
    int start = at + 1;
    int stop = start;
    // No text in a table has a backslash, so the first quote will do, escaped or not.
    long quotes = marksOf(word(stop), '"');
    while (quotes == 0) {
      stop += Long.BYTES;
      if (stop >= end) {
        throw doubt();
      }
      quotes = marksOf(word(stop), '"');
    }
    stop += firstMarked(quotes);
    Utf8Table.Entry entry = table.find(this, start, stop - start);
    if (entry == null) {
      return Keys.UNKNOWN;
    }
    at = stop + 1;
    return entry.index();
  }

  /** Takes any key, which must be there, and its colon. */
  public final String key() {
    int start = startOfKey();
    int stop = endOfPlain(start);
    String key;
    if (byteAt(stop) == '"') {
      key = keyCache.cached(this, start, stop - start);
      at = stop + 1;
    } else {
      key = unusualKey();
    }
    endOfKey(start);
    return key;
  }

  /** As {@link #key}, but it makes nothing of the key. */
  public final void skipKey() {
    int start = startOfKey();
    int stop = endOfPlain(start);
    if (byteAt(stop) == '"') {
      at = stop + 1;
    } else {
      unusualKey();
    }
    endOfKey(start);
  }

  private int startOfKey() {
    if (peek() != '"') {
      throw doubt();
    }
    return at + 1;
  }

  private void endOfKey(int start) {
    if (at - start > limits.keyLength()) {
      throw doubt();
    }
    colon();
  }

  /** Jackson's parsers, and its versions, differ on escaped surrogates and zeros in a key. */
  private String unusualKey() {
    int start = at;
    String key = Objects.requireNonNull(string());
    if (key.chars().anyMatch(each -> each == 0 || Character.isSurrogate((char) each))
        && textFrom(start).contains("\\u")) {
      throw doubt();
    }
    return key;
  }

  /** Takes the colon that must be there. */
  public final void colon() {
    if (peek() != ':') {
      throw doubt();
    }
    at++;
  }

  /** Takes any value, which must be there, and checks its syntax. */
  public final void skipValue() {
    int first = peek();
    if (first == '"') {
      skipString();
    } else if (first == '{' || first == '[') {
      skipContainer(first == '{');
    } else if (!skipNumber() && !takeTrue() && !takeFalse() && !takeNull()) {
      throw doubt();
    }
  }

  private void skipContainer(boolean object) {
    char close = object ? '}' : ']';
    enter(object ? '{' : '[');
    for (boolean more = !leave(close); more; more = hasMore(close)) {
      if (object) {
        skipKey();
      }
      skipValue();
    }
  }
}
