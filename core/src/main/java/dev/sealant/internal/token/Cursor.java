package dev.sealant.internal.token;

import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.report.Position;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A position in a stream of tokens that can look ahead and come back.
 *
 * <p>It is <i>live</i> while it takes tokens straight from the parser. To look ahead it holds them
 * on a tape, and replays them; at the tape's end it is live again. A <i>mark</i> is a place on the
 * tape, good until the cursor is live again.
 */
// A live cursor has a source and one that replays has a tape, which NullAway cannot follow.
@SuppressWarnings("NullAway")
public final class Cursor {
  private static final int LIVE = -1;

  private final @Nullable Source source;
  private final Limits limits;
  private @Nullable Tape tape;
  private Token token;
  private int at = LIVE;

  /** How deep the source is, which is ahead of the cursor while it replays. */
  private int depth;

  /** Starts at a source's current token, which has this many containers around it. */
  public Cursor(Source source, Token token, int depth, Limits limits) {
    this.source = source;
    this.limits = limits;
    this.token = token;
    this.depth = depth + token.nesting;
  }

  Cursor(Tape whole) {
    this.source = null;
    this.limits = Limits.DEFAULT;
    this.tape = whole;
    this.token = whole.token(0);
    this.at = 0;
  }

  public Token token() {
    return token;
  }

  /** Whether the source has this many containers around it, and so is past the value. */
  public boolean isAtDepth(int outerDepth) {
    return depth == outerDepth;
  }

  public boolean isLive() {
    return at == LIVE;
  }

  public Token next() throws IOException {
    Token next = at != LIVE && replays() ? tape.token(at) : fetch();
    token = next;
    return next;
  }

  /**
   * Moves to the next key of an object, or to its end.
   *
   * @param previous the index of the key before it, or {@link KeyOrder#START}
   * @return the key's index, {@link Keys#UNKNOWN} or {@link Keys#END}
   */
  public int nextKey(KeyOrder order, int previous) throws IOException {
    int index;
    if (at != LIVE && replays()) {
      index = tape.findKey(at, order.keys);
    } else {
      index = fetchKey(order, previous);
    }
    token = index == Keys.END ? Token.END_OBJECT : Token.KEY;
    return index;
  }

  private int fetchKey(KeyOrder order, int previous) throws IOException {
    int expected = order.after(previous);
    int index = source.nextKey(order.keys, expected);
    if (index == Keys.END) {
      depth--;
    } else if (index != expected) {
      order.missed(previous, index);
    }
    return index;
  }

  /** Steps along the tape, or off its end. */
  private boolean replays() {
    if (++at < tape.size()) {
      return true;
    }
    at = LIVE;
    tape.clear();
    return false;
  }

  private Token fetch() throws IOException {
    Token next = source.next();
    if (next == Token.STRING || next == Token.INTEGER) {
      return next;
    }
    depth += next.nesting;
    if (depth > limits.depth()) {
      if (next == Token.END) {
        throw new java.io.EOFException("The tokens end inside a value.");
      }
      throw new LimitPassed(LimitMessages.tooDeep(limits.depth()));
    }
    return next;
  }

  /** Moves to the last token of the current value. */
  public void skip() throws IOException {
    if (at != LIVE && tape.end(at) >= 0) {
      moveTo(tape.end(at));
      return;
    }
    for (int open = token.nesting; open > 0; ) {
      open += next().nesting;
    }
  }

  /** From a member's last token, or an object's first, moves to the end of the container. */
  public void skipRest() throws IOException {
    while (next().nesting >= 0) {
      skip();
    }
  }

  /** Gives up on a value, wherever in it the cursor is, and moves out to this depth. */
  public void leaveTo(int outerDepth) throws IOException {
    if (at != LIVE) {
      at = LIVE;
      tape.clear();
    }
    while (depth > outerDepth) {
      token = fetch();
    }
  }

  /** Takes note that someone else has moved the source to the last token of the current value. */
  public void passedValue() {
    if (token.opens()) {
      depth--;
      token = token == Token.START_OBJECT ? Token.END_OBJECT : Token.END_ARRAY;
    }
  }

  public String text() throws IOException {
    return at == LIVE ? source.text() : tape.text(at);
  }

  public int match(Keys keys) throws IOException {
    return at == LIVE ? source.match(keys) : tape.match(at, keys);
  }

  /** Whether the token is an integer in the range of a {@code long}. */
  public boolean isLong() throws IOException {
    return token == Token.INTEGER && (at == LIVE ? source.fitsLong() : tape.object(at) == null);
  }

  public long longValue() throws IOException {
    return at == LIVE ? source.longValue() : tape.longValue(at);
  }

  /** The nearest double to any number. */
  public double doubleValue() throws IOException {
    if (token == Token.INTEGER || source == null) {
      return isLong() ? (double) longValue() : Double.parseDouble(text());
    }
    return at == LIVE
        ? source.toDouble(source.chars(), source.charsOffset(), source.charsLength())
        : source.toDouble(tape.chars(), tape.charsOffset(at), tape.charsLength(at));
  }

  /** The number of characters in a decimal. */
  public int decimalLength() throws IOException {
    return at == LIVE ? source.charsLength() : tape.charsLength(at);
  }

  public boolean allowsNonFinite() {
    return source != null && source.allowsNonFinite();
  }

  public @Nullable Object embedded() throws IOException {
    return at == LIVE ? source.embedded() : tape.object(at);
  }

  public long position() {
    return at == LIVE ? source.position() : tape.position(at);
  }

  /** The current token, for a message. */
  public Found found() throws IOException {
    String text =
        switch (token) {
          case KEY, STRING, DECIMAL -> text();
          // The tape keeps an integer's value, not its spelling: -0 is 0 either way.
          case INTEGER -> isLong() ? Long.toString(longValue()) : text();
          case TRUE -> "true";
          case FALSE -> "false";
          case EMBEDDED -> "(binary)";
          default -> "";
        };
    return new Found(token.kind(), text);
  }

  /** Returns a mark at the current token. */
  public int mark() throws IOException {
    if (at == LIVE) {
      tape().add(token, source);
      at = 0;
    }
    return at;
  }

  /**
   * Returns a mark at the start of an object that a live cursor is inside, and moves there. The
   * object is held from its current member on, so a reader can try members without holding them.
   *
   * @param firstKey the key, if the cursor has gone on to its value
   */
  public int markObject(long start, @Nullable String firstKey, long keyPosition)
      throws IOException {
    tape().addMark(Token.START_OBJECT, start);
    if (firstKey != null) {
      tape.addKey(firstKey, keyPosition);
    }
    tape.add(token, source);
    moveTo(0);
    return 0;
  }

  private Tape tape() {
    if (tape == null) {
      tape = new Tape(limits.heldBytes());
    }
    return tape;
  }

  public void moveTo(int mark) {
    at = mark;
    token = tape.token(mark);
  }

  /** From a mark, moves on by one token and keeps the mark good. */
  public Token peek() throws IOException {
    hold(at + 1);
    moveTo(at + 1);
    return token;
  }

  /** Holds the whole value at a mark, and returns the mark of its last token. */
  public int endOf(int mark) throws IOException {
    while (tape.end(mark) < 0) {
      tape.add(fetch(), source);
    }
    return tape.end(mark);
  }

  private void hold(int index) throws IOException {
    if (index == tape.size()) {
      tape.add(fetch(), source);
    }
  }

  /** Moves to the value of one of these keys in the object at a mark, if it has one. */
  public boolean seek(int object, Keys keys) throws IOException {
    return seek(object, new KeyOrder(keys, 0), keys.size());
  }

  /** As the other {@code seek}, for one of the first few keys. The rest are expected on the way. */
  public boolean seek(int object, KeyOrder order, int wanted) throws IOException {
    int index = KeyOrder.START;
    for (int key = object + 1; ; key = endOf(key + 1) + 1) {
      index = key < tape.size() ? tape.findKey(key, order.keys) : holdKey(order, index);
      if (index == Keys.END) {
        return false;
      }
      hold(key + 1);
      if (index >= 0 && index < wanted) {
        moveTo(key + 1);
        return true;
      }
    }
  }

  private int holdKey(KeyOrder order, int previous) throws IOException {
    int index = fetchKey(order, previous);
    if (index == Keys.END) {
      tape.addMark(Token.END_OBJECT, Position.NONE);
    } else {
      tape.addKey(
          index < 0 || order.keys.ignoresCase() ? source.text() : order.keys.get(index),
          source.position());
    }
    return index;
  }

  /** The keys of the object at a mark, which this holds whole. */
  public List<String> keysOf(int object) throws IOException {
    List<String> keys = new ArrayList<>();
    for (int key = object + 1, end = endOf(object); key < end; key = tape.end(key + 1) + 1) {
      keys.add(tape.text(key));
    }
    return keys;
  }
}
