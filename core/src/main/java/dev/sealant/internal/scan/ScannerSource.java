package dev.sealant.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Key;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A scanner as a source of tokens, so that the general reader can read any one value in place.
 * Outside a container, {@link #next} starts the value that the scanner is at. It has no positions,
 * since no issue is worded from it.
 */
public final class ScannerSource implements Source {
  private final Utf8Scanner in;

  /** For each open container, whether it is an object. */
  private final BitSet objects = new BitSet();

  private int depth;
  private Token token = Token.END;

  /** That of a key or a string. */
  private String text = "";

  private int numberStart;
  private long integer;
  private boolean fitsLong;
  private double decimal;

  public ScannerSource(Utf8Scanner in) {
    this.in = in;
  }

  @Override
  public Token next() {
    token = depth == 0 || token == Token.KEY ? value() : insideContainer();
    return token;
  }

  private Token insideContainer() {
    boolean object = objects.get(depth - 1);
    char close = object ? '}' : ']';
    if (token.opens() ? in.leave(close) : !in.hasMore(close)) {
      depth--;
      return object ? Token.END_OBJECT : Token.END_ARRAY;
    } else if (!object) {
      return value();
    }
    text = in.key();
    return Token.KEY;
  }

  private Token value() {
    int first = in.peek();
    if (first == '"') {
      text = Objects.requireNonNull(in.string());
      return Token.STRING;
    } else if (first == '{' || first == '[') {
      in.enter((char) first);
      objects.set(depth++, first == '{');
      return first == '{' ? Token.START_OBJECT : Token.START_ARRAY;
    } else if (first <= '9') {
      return number();
    } else if (in.takeTrue()) {
      return Token.TRUE;
    } else if (in.takeFalse()) {
      return Token.FALSE;
    } else if (in.takeNull()) {
      return Token.NULL;
    }
    throw in.doubt();
  }

  private Token number() {
    numberStart = in.at;
    integer = in.integer();
    fitsLong = true;
    if (integer != NO_LONG) {
      return Token.INTEGER;
    }
    decimal = in.number();
    if (Double.isNaN(decimal)) {
      throw in.doubt();
    } else if (in.wasDecimal) {
      return Token.DECIMAL;
    }
    BigInteger big = new BigInteger(in.textFrom(numberStart));
    integer = big.longValue();
    fitsLong = big.bitLength() < Long.SIZE;
    return Token.INTEGER;
  }

  @Override
  public boolean nextKeyIs(Key key) {
    return next() == Token.KEY && key.text.equals(text);
  }

  @Override
  public @Nullable String nextKey() {
    return next() == Token.KEY ? text : null;
  }

  @Override
  public void nextValue() {
    next();
  }

  @Override
  public @Nullable String nextText() {
    return next() == Token.STRING ? text : null;
  }

  @Override
  public long nextLong() {
    return next() == Token.INTEGER && fitsLong ? integer : NO_LONG;
  }

  @Override
  public int nextMatch(Keys keys) {
    return next() == Token.STRING ? keys.find(text) : Keys.UNKNOWN;
  }

  @Override
  public Token token() {
    return token;
  }

  @Override
  public int findKey(Keys keys) {
    return token == Token.KEY ? keys.find(text) : Keys.END;
  }

  @Override
  public String text() {
    return isNumber() ? in.textFrom(numberStart) : text;
  }

  private boolean isNumber() {
    return token == Token.INTEGER || token == Token.DECIMAL;
  }

  @Override
  public int match(Keys keys) {
    return keys.find(text);
  }

  @Override
  public boolean fitsLong() {
    return fitsLong;
  }

  @Override
  public long longValue() {
    return integer;
  }

  @Override
  public char[] chars() {
    return text().toCharArray();
  }

  @Override
  public int charsOffset() {
    return 0;
  }

  @Override
  public int charsLength() {
    return isNumber() ? in.at - numberStart : text.length();
  }

  @Override
  public double doubleValue() {
    return decimal;
  }

  @Override
  public double toDouble(char[] chars, int offset, int length) {
    byte[] digits = new String(chars, offset, length).getBytes(ISO_8859_1);
    return new NumberScanner(digits, 0, length, in.limits) {}.number();
  }

  @Override
  public boolean allowsNonFinite() {
    return false;
  }

  @Override
  public @Nullable Object embedded() {
    return null;
  }

  @Override
  public long position() {
    return Position.NONE;
  }

  @Override
  public String pointer() {
    return "";
  }
}
