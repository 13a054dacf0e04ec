package dev.sealant.internal.token;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.report.LimitMessages;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tokens in flat arrays, each with its position. An object or array knows where it ends, so however
 * deeply late tags nest, a token is stored once and skipped in one step.
 */
public final class Tape {
  private static final Token[] TOKENS = Token.values();

  private static final int STRING_BYTES = 40;
  private static final int FIRST_CAPACITY = 12;
  private static final char[] NO_CHARS = {};

  private final Budget budget;
  private byte[] tokens = new byte[FIRST_CAPACITY];
  private long[] positions = new long[FIRST_CAPACITY];

  /**
   * An integer's value; a decimal's offset and length in {@link #chars}; a container's end, or
   * while it is open, a negative link to the container around it.
   */
  private long[] values = new long[FIRST_CAPACITY];

  private @Nullable Object[] texts = new Object[FIRST_CAPACITY];
  private char[] chars = NO_CHARS;
  private int size;
  private int charCount;
  private int open = -1;

  /** The memory of the strings that the arrays hold now. */
  private long textBytes;

  /** How many members are hidden. A hidden key's value in {@link #values} is not zero. */
  private int hidden;

  Tape(Budget budget) {
    this.budget = budget;
  }

  /** A tape whose tokens can be hidden or replaced while other threads read this one. */
  Tape copy(Budget ownBudget) {
    Tape copy = new Tape(ownBudget);
    copy.tokens = tokens.clone();
    copy.positions = positions;
    copy.values = values.clone();
    copy.texts = texts.clone();
    copy.chars = chars;
    copy.size = size;
    return copy;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
    charCount = 0;
    open = -1;
    budget.release(textBytes);
    textBytes = 0;
  }

  /** Adds a source's current token. */
  void add(Token token, Source source) throws IOException {
    switch (token) {
      case KEY -> addKey(source.text(), source.position());
      case STRING -> addText(token, source.text(), source.position());
      case INTEGER -> {
        if (source.fitsLong()) {
          long value = source.longValue();
          add(
              token,
              value,
              value == 0 && source.isMinusZero() ? NativeScalar.MINUS_ZERO : null,
              source.position());
        } else {
          addText(token, source.text(), source.position());
        }
      }
      case DECIMAL ->
          addChars(
              token, source.chars(), source.charsOffset(), source.charsLength(), source.position());
      case EMBEDDED -> addEmbedded(source.embedded(), source.position());
      default -> addMark(token, source.position());
    }
    if (token.kind() == Kind.NUMBER || token.kind() == Kind.BOOLEAN) {
      NativeScalar scalar = source.nativeScalar();
      if (scalar != null && texts[size - 1] == null) {
        texts[size - 1] = scalar;
        count(2L * STRING_BYTES);
      }
    }
  }

  /** Adds a token that has no value. */
  void addMark(Token token, long position) {
    int index = size;
    add(token, -2L - open, null, position);
    if (token.nesting > 0) {
      open = index;
    } else if (token.nesting < 0) {
      int start = open;
      open = (int) (-2L - values[start]);
      values[start] = index;
    }
  }

  void addKey(String key, long position) {
    // Most keys are shared strings, but a parser shares only so many.
    add(Token.KEY, 0, key, position);
    count(key.length());
  }

  void addText(Token token, String text, long position) {
    add(token, 0, text, position);
    count(STRING_BYTES + 2L * text.length());
  }

  private void count(long more) {
    textBytes += more;
    budget.hold(more);
  }

  void addEmbedded(@Nullable Object value, long position) {
    add(Token.EMBEDDED, 0, value, position);
    count(value instanceof byte[] binary ? binary.length : 0);
  }

  void addChars(Token token, char[] text, int offset, int length, long position) {
    if (length > chars.length - charCount) {
      chars = Arrays.copyOf(chars, grown(chars.length, Math.max(length, 64), Character.BYTES));
    }
    System.arraycopy(text, offset, chars, charCount, length);
    add(token, ((long) charCount << 32) | length, null, position);
    charCount += length;
  }

  @SuppressWarnings("EnumOrdinal") // A byte takes a quarter of the room of a reference.
  void add(Token token, long value, @Nullable Object text, long position) {
    int index = size;
    if (index == tokens.length) {
      grow();
    }
    tokens[index] = (byte) token.ordinal();
    positions[index] = position;
    values[index] = value;
    texts[index] = text;
    size = index + 1;
  }

  private void grow() {
    int capacity = grown(tokens.length, 1, Budget.TOKEN_BYTES);
    tokens = Arrays.copyOf(tokens, capacity);
    positions = Arrays.copyOf(positions, capacity);
    values = Arrays.copyOf(values, capacity);
    texts = Arrays.copyOf(texts, capacity);
  }

  /** Twice the capacity, or less where the limit is near; never less than is needed. */
  private int grown(int capacity, int needed, int unitBytes) {
    long least = Math.max(needed, capacity / 8);
    long more = Math.max(least, Math.min(capacity, budget.room() / unitBytes / 2));
    if (capacity + more > Integer.MAX_VALUE - 8) {
      throw new LimitPassed(LimitMessages.tooMuchHeld((long) capacity * unitBytes));
    }
    budget.hold(more * unitBytes);
    return (int) (capacity + more);
  }

  /** The index among these keys of the key here, or {@link Keys#END} if the object ends here. */
  int findKey(int index, Keys keys) {
    return texts[index] instanceof String key ? keys.find(key) : Keys.END;
  }

  int match(int index, Keys keys) {
    return keys.find(text(index));
  }

  Token token(int index) {
    return TOKENS[tokens[index]];
  }

  long position(int index) {
    return positions[index];
  }

  /** The index of the last token of the value here; negative while that has not been added. */
  int end(int index) {
    return token(index).opens() ? (int) values[index] : index;
  }

  /** The first token from this one on that is not in a hidden member. */
  int visible(int index) {
    int at = index;
    while (hidden > 0 && at < size && values[at] != 0 && token(at) == Token.KEY) {
      at = end(at + 1) + 1;
    }
    return at;
  }

  void setHidden(int key, boolean hide) {
    values[key] = hide ? 1 : 0;
    hidden += hide ? 1 : -1;
  }

  /**
   * Puts a string, a long or a boolean in a scalar's place, or a string in a key's. It returns the
   * way back.
   */
  @SuppressWarnings("EnumOrdinal") // As in add.
  Runnable replace(int index, Object literal) {
    byte token = tokens[index];
    long value = values[index];
    Object text = texts[index];
    Token kind =
        literal instanceof String
            ? (token(index) == Token.KEY ? Token.KEY : Token.STRING)
            : literal instanceof Boolean bool ? (bool ? Token.TRUE : Token.FALSE) : Token.INTEGER;
    tokens[index] = (byte) kind.ordinal();
    values[index] = literal instanceof Long number ? number : 0;
    texts[index] = literal instanceof String ? literal : null;
    return () -> {
      tokens[index] = token;
      values[index] = value;
      texts[index] = text;
    };
  }

  /** Whether an integer is in the range of a {@code long}. */
  boolean fitsLong(int index) {
    return !(texts[index] instanceof String);
  }

  @SuppressWarnings("ReferenceEquality") // It is a marker.
  boolean isMinusZero(int index) {
    return texts[index] == NativeScalar.MINUS_ZERO;
  }

  long longValue(int index) {
    return values[index];
  }

  /** The text of a key, a string or a big integer; an embedded object; a {@link NativeScalar}. */
  @Nullable Object object(int index) {
    return texts[index];
  }

  String text(int index) {
    if (texts[index] instanceof String text) {
      return text;
    }
    return token(index) != Token.INTEGER
        ? new String(chars, charsOffset(index), charsLength(index))
        : isMinusZero(index) ? "-0" : Long.toString(values[index]);
  }

  char[] chars() {
    return chars;
  }

  int charsOffset(int index) {
    return (int) (values[index] >> 32);
  }

  int charsLength(int index) {
    return (int) values[index];
  }
}
