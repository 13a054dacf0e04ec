package dev.sealant.internal.token;

import java.io.IOException;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The value at a cursor, lent to one of the mapper's deserializers. Its tokens come through the
 * cursor, from the source or in place from the tape, and stop at the value's end.
 *
 * <p>If the source fails or a limit is passed, the deserializer only gets an {@link Aborted}. The
 * real failure is kept for {@link #finish}, so that no deserializer can hide it or imitate it.
 */
public class LentValue {
  /** Unwinds a deserializer whose input has failed. */
  public static final class Aborted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Aborted(Exception cause) {
      super("The input cannot be read any further.", cause, false, false);
    }
  }

  /** One use of the source. */
  public interface Access<T> {
    T get() throws IOException;
  }

  private static final int LIVE = -1;

  protected final Cursor in;
  private final Budget budget;
  private final Token opening;
  private final int outerDepth;
  private int first = LIVE;
  private HeldObjects.@Nullable Hidden hidden;

  /** The containers of this value that are open at the current token. */
  private int open;

  /** The mark of the held value that the engine is reading, and its members that are passed. */
  private int handedBack;

  private HeldObjects.@Nullable Hidden passed;
  private long tokens;
  private @Nullable Exception failure;

  protected LentValue(Cursor in) throws IOException {
    this.in = in;
    this.budget = in.budget();
    this.opening = in.token();
    this.open = opening.nesting;
    this.outerDepth = in.sourceDepth() - open;
    if (!in.isLive()) {
      hold();
    }
  }

  /** Puts the whole value on the tape, if it is not there yet. Only for its first token. */
  public final void hold() throws IOException {
    first = in.mark();
    in.endOf(first);
  }

  /** Leaves these members out of the value, if it is an object. Only for its first token. */
  public final void hide(Predicate<String> keys) throws IOException {
    if (opening == Token.START_OBJECT) {
      hold();
      hidden = HeldObjects.hide(in, first, in.endOf(first), keys);
    }
  }

  /** The source, if the tokens come straight from it, and so it can be asked about them. */
  public final @Nullable Source liveSource() {
    return first == LIVE ? in.source() : null;
  }

  public final Token token() {
    return in.token();
  }

  /** The containers of this value that are open at the current token. */
  public final int open() {
    return open;
  }

  /** How many tokens the deserializer has taken by itself. */
  public final long tokens() {
    return tokens;
  }

  /** Moves on; after the value's last token, gives {@link Token#END} and stays there. */
  public final Token next() {
    if (open == 0) {
      return Token.END;
    } else if (failure != null) {
      throw new Aborted(failure);
    }
    try {
      Token token = first == LIVE ? in.next() : in.peek();
      open += token.nesting;
      tokens++;
      budget.offer(1);
      return token;
    } catch (IOException | RuntimeException e) {
      throw abort(e);
    }
  }

  /** From the start of an object or array, moves to its end. */
  public final void skipChildren() {
    if (in.token().opens()) {
      try {
        in.skip();
        open--;
      } catch (IOException | RuntimeException e) {
        throw abort(e);
      }
    }
  }

  /** Uses the source in a way that may read on, as asking for a long string does. */
  public final <T> T watch(Access<T> access) {
    try {
      return access.get();
    } catch (IOException | RuntimeException e) {
      throw abort(e);
    }
  }

  /** Keeps a failure that ends the whole read. */
  public final Aborted abort(Exception cause) {
    if (failure == null) {
      failure = cause;
    }
    return new Aborted(failure);
  }

  /** The text of a key, a string or a held scalar, as it was spelt. */
  public final String text() {
    NativeScalar scalar = nativeScalar();
    String text = scalar != null ? scalar.spelling() : watch(in::text);
    budget.offerText(in.token() == Token.STRING ? text.length() : 0);
    return text;
  }

  /** A held number, spelt as in JSON. */
  public final String numberText() {
    return in.tape().text(in.at());
  }

  public final boolean isLong() {
    return in.token() == Token.INTEGER && in.tape().fitsLong(in.at());
  }

  public final long longValue() {
    return in.tape().longValue(in.at());
  }

  public final @Nullable NativeScalar nativeScalar() {
    return first != LIVE && in.tape().object(in.at()) instanceof NativeScalar scalar
        ? scalar
        : null;
  }

  public final @Nullable Object embedded() {
    try {
      return in.token() == Token.EMBEDDED ? in.embedded() : null;
    } catch (IOException | RuntimeException e) {
      throw abort(e);
    }
  }

  public final long position() {
    return in.position();
  }

  /** For a held value, the container that the current token is in; null if that is not held. */
  public final TapePath.@Nullable Level level() {
    return in.path().at(in.at());
  }

  /** For a held value, how many levels deeper the source is than the first value on the tape. */
  public final int sourceLead() {
    return in.sourceLead();
  }

  protected final boolean isHeld() {
    return first != LIVE;
  }

  /**
   * Puts the cursor at the start of a value for the engine to read. At a key or at an object's end,
   * that value is the rest of the object.
   */
  protected final void handBack() throws IOException {
    open -= in.token() == Token.KEY || in.token().opens() ? 1 : 0;
    moveToValue();
  }

  /** As {@link #handBack}, for a held token that has been handed back before. */
  protected final void moveToValue() throws IOException {
    boolean rest = in.token() == Token.KEY || in.token() == Token.END_OBJECT;
    if (first != LIVE) {
      int at = in.at();
      handedBack = rest ? Objects.requireNonNull(in.path().at(at - 1)).start : at;
      passed = rest ? HeldObjects.hide(in, handedBack, at, key -> true) : null;
      in.moveTo(handedBack);
    } else if (rest) {
      in.markObject(in.position(), null, in.position());
    }
  }

  /** Moves to the last token of the value that was handed back, wherever the engine has stopped. */
  protected final void takeOver() throws IOException {
    if (first == LIVE) {
      in.leaveTo(outerDepth + open);
      return;
    } else if (passed != null) {
      passed.restore();
    }
    in.moveTo(in.endOf(handedBack));
  }

  /** Moves a live source on by one token, wherever a deserializer has left it. */
  public final void passToken() throws IOException {
    in.next();
  }

  /** Throws what has ended the read while the deserializer had the value, if anything has. */
  public final void throwIfAborted() throws IOException {
    budget.throwIfPassed();
    if (failure instanceof IOException io) {
      throw io;
    } else if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
  }

  /** Takes the value back. A live source must be at its last token by now. */
  public void finish() throws IOException {
    throwIfAborted();
    if (hidden != null) {
      hidden.restore();
    }
    if (first == LIVE) {
      in.passedValue(opening, outerDepth);
    } else {
      in.moveTo(in.endOf(first));
    }
  }
}
