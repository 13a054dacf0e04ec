package dev.sealant.internal.token;

import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.LimitMessages;
import java.io.IOException;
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
  private final int maxDepth;
  private final Limits limits;
  private @Nullable Budget budget;
  private @Nullable TapePath path;
  private @Nullable Tape tape;
  private Token token;
  private @Nullable String detachedTag;
  private int at = LIVE;

  /** How deep the source is, which is ahead of the cursor while it replays. */
  private int depth;

  /** The number of containers around the first value on the tape. */
  private int tapeDepth;

  /** The mark of the innermost object that has hidden members now. */
  int masked = LIVE;

  /** The mark of the last key that is hidden in it. */
  int maskedKey;

  /** Starts at a source's current token, which has this many containers around it. */
  public Cursor(Source source, Token token, int depth, Limits limits) {
    this.source = source;
    this.maxDepth = limits.depth();
    this.limits = limits;
    this.token = token;
    this.depth = depth + token.nesting;
  }

  Cursor(Tape whole) {
    this.source = null;
    this.maxDepth = 0;
    this.limits = Limits.NONE;
    this.tape = whole;
    this.token = whole.token(0);
    this.at = 0;
  }

  /** The tag that has come with the document, from outside it. */
  public @Nullable String detachedTag() {
    return detachedTag;
  }

  public void setDetachedTag(@Nullable String tag) {
    detachedTag = tag;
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

  /** Moves to the next key of an object and returns it, or to the object's end and returns null. */
  public @Nullable String nextKey() throws IOException {
    if (at != LIVE) {
      return next() == Token.KEY ? text() : null;
    }
    String key = source.nextKey();
    token = key != null ? Token.KEY : entered(source.token());
    return key;
  }

  /** As {@link #next}, from a key. */
  public void nextValue() throws IOException {
    if (at != LIVE) {
      next();
    } else {
      source.nextValue();
      token = entered(source.token());
    }
  }

  /** The index of the current key or {@link Keys#UNKNOWN}; {@link Keys#END} at an object's end. */
  public int findKey(Keys keys) throws IOException {
    return at == LIVE ? source.findKey(keys) : tape.findKey(at, keys);
  }

  /**
   * Lends the source to a fast loop, which may move it over keys and scalars. The cursor must hold
   * nothing beyond its current token, and knows no token until it takes the source back.
   */
  public Source lendSource() {
    if (at != LIVE && replays()) {
      throw new IllegalStateException("The source is ahead of the cursor.");
    }
    return source;
  }

  public void takeSourceBack() throws IOException {
    token = entered(source.token());
  }

  /** As {@link #takeSourceBack}, when the source is known to be at the end of an object. */
  public void takeSourceBackAtEnd() {
    depth--;
    token = Token.END_OBJECT;
  }

  private int fetchKey(KeyOrder order, int previous) throws IOException {
    int index = order.next(source, previous);
    if (index == Keys.END) {
      depth--;
    }
    return index;
  }

  /** Steps along the tape, or off its end. */
  private boolean replays() {
    at = tape.visible(at + 1);
    if (at < tape.size()) {
      return true;
    }
    goLive();
    return false;
  }

  private void goLive() {
    at = LIVE;
    path = null;
    tape.clear();
  }

  private Token fetch() throws IOException {
    return entered(source.next());
  }

  private Token entered(Token next) throws IOException {
    depth += next.nesting;
    if (depth > maxDepth) {
      if (next == Token.END) {
        throw new java.io.EOFException("The tokens end inside a value.");
      }
      throw new LimitPassed(LimitMessages.tooDeep(maxDepth));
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
      goLive();
      token = source.token();
    }
    while (depth > outerDepth) {
      token = fetch();
    }
  }

  /** Takes note that a deserializer has moved the source to the last token of a value. */
  void passedValue(Token first, int outerDepth) {
    depth = outerDepth;
    token =
        !first.opens() ? first : first == Token.START_OBJECT ? Token.END_OBJECT : Token.END_ARRAY;
  }

  public String text() throws IOException {
    return at == LIVE ? source.text() : tape.text(at);
  }

  public int match(Keys keys) throws IOException {
    return at == LIVE ? source.match(keys) : tape.match(at, keys);
  }

  /** Whether the token is an integer in the range of a {@code long}. */
  public boolean isLong() throws IOException {
    return token == Token.INTEGER && (at == LIVE ? source.fitsLong() : tape.fitsLong(at));
  }

  public long longValue() throws IOException {
    return at == LIVE ? source.longValue() : tape.longValue(at);
  }

  /** Whether the token is the integer {@code -0}. */
  public boolean isMinusZero() throws IOException {
    return isLong()
        && longValue() == 0
        && (at == LIVE ? source.isMinusZero() : tape.isMinusZero(at));
  }

  /** The nearest double to any number. */
  public double doubleValue() throws IOException {
    if (token == Token.INTEGER || source == null) {
      if (!isLong()) {
        return Double.parseDouble(text());
      }
      long value = longValue();
      return value == 0 && isMinusZero() ? -0.0 : (double) value;
    }
    return at == LIVE
        ? source.doubleValue()
        : source.toDouble(tape.chars(), tape.charsOffset(at), tape.charsLength(at));
  }

  /** The number of characters in a decimal. */
  public int decimalLength() throws IOException {
    return at == LIVE ? source.charsLength() : tape.charsLength(at);
  }

  public boolean hasOnlyText() {
    return source != null && source.hasOnlyText();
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
          // Other formats have spellings of their own, which the tape does not show here.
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
      tapeDepth = depth - token.nesting;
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
    return markObject(start, List.of(), firstKey, keyPosition);
  }

  /** A member that has been read and not held. Its value is a string, number, boolean or null. */
  public record PassedMember(String key, long position, @Nullable Object value) {}

  /** As the other {@code markObject}, with these members put back before the current one. */
  public int markObject(
      long start, List<PassedMember> passed, @Nullable String firstKey, long keyPosition)
      throws IOException {
    tapeDepth = depth - token.nesting - 1;
    tape().addMark(Token.START_OBJECT, start);
    for (int i = 0; i < passed.size(); i++) {
      PassedMember member = passed.get(i);
      tape.addKey(member.key, member.position);
      Recorder.addPlain(member.value, tape, member.position);
    }
    if (firstKey != null) {
      tape.addKey(firstKey, keyPosition);
    }
    tape.add(token, source);
    moveTo(0);
    return 0;
  }

  Tape tape() {
    if (tape == null) {
      tape = new Tape(budget());
    }
    return tape;
  }

  /** The tape, for hiding members. A recording's is shared by threads, so that one is copied. */
  Tape ownTape() {
    if (source == null && masked == LIVE) {
      tape = tape.copy(budget());
      path = null;
    }
    return tape;
  }

  public Budget budget() {
    if (budget == null) {
      budget = Budget.of(limits);
    }
    return budget;
  }

  TapePath path() {
    if (path == null) {
      path = new TapePath(tape, tapeDepth);
    }
    return path;
  }

  @Nullable Source source() {
    return source;
  }

  int at() {
    return at;
  }

  int sourceDepth() {
    return depth;
  }

  int sourceLead() {
    return depth - tapeDepth;
  }

  /** Tells the value at a mark from all others, also from itself while members are hidden. */
  public int identity(int mark) {
    return mark == masked ? ~maskedKey : mark;
  }

  public void moveTo(int mark) {
    at = mark;
    token = tape.token(mark);
  }

  /** From a mark, moves on by one token and keeps the mark good. */
  public Token peek() throws IOException {
    hold(at + 1);
    moveTo(tape.visible(at + 1));
    return token;
  }

  /** Hides a visible member of an object that is held whole, or shows a hidden one again. */
  public void setHidden(int key, boolean hide) {
    tape.setHidden(key, hide);
  }

  /** Holds the whole value at a mark, and returns the mark of its last token. */
  public int endOf(int mark) throws IOException {
    while (tape.end(mark) < 0) {
      tape.add(fetch(), source);
    }
    return tape.end(mark);
  }

  void hold(int index) throws IOException {
    if (index == tape.size()) {
      tape.add(fetch(), source);
    }
  }

  int holdKey(KeyOrder order, int previous) throws IOException {
    int index = fetchKey(order, previous);
    if (index == Keys.END) {
      tape.addMark(Token.END_OBJECT, source.position());
    } else {
      tape.addKey(
          index < 0 || order.keys.ignoresCase() ? source.text() : order.keys.get(index),
          source.position());
    }
    return index;
  }
}
