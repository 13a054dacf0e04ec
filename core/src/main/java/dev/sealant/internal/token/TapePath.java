package dev.sealant.internal.token;

import org.jspecify.annotations.Nullable;

/**
 * The objects and arrays around a token on the tape. The tape has no links to parents, so this
 * walks down from the top, and starts each search from where the last one ended.
 */
public final class TapePath {
  /** One object or array, and the member of it that the path goes through. */
  public static final class Level {
    /** Null for the first value on the tape. */
    public final @Nullable Level parent;

    /** The number of containers around the members of this one, in the whole document. */
    public final int depth;

    /** What an adapter shows of this level to a deserializer. */
    public @Nullable Object view;

    final int start;
    private final Tape tape;
    private int member;
    private int index = -1;

    private Level(Tape tape, @Nullable Level parent, int start, int depth) {
      this.tape = tape;
      this.parent = parent;
      this.start = start;
      this.depth = depth;
    }

    public boolean isObject() {
      return tape.token(start) == Token.START_OBJECT;
    }

    /** The index of the current member; -1 before the first. */
    public int index() {
      return index;
    }

    public @Nullable String key() {
      return index >= 0 && isObject() ? tape.text(member) : null;
    }

    /** Moves to the member that has this token, and returns the mark of the member's value. */
    private int moveTo(int mark) {
      if (index < 0 || mark < member) {
        member = start + 1;
        index = 0;
      }
      int keys = isObject() ? 1 : 0;
      for (int end; (end = tape.end(member + keys)) >= 0 && end < mark; index++) {
        member = end + 1;
      }
      return member + keys;
    }
  }

  private final Tape tape;
  private final int outerDepth;
  private @Nullable Level last;

  TapePath(Tape tape, int outerDepth) {
    this.tape = tape;
    this.outerDepth = outerDepth;
  }

  /** The innermost container that a parser is in at this token; null if that is not on the tape. */
  @Nullable Level at(int mark) {
    Level level = last;
    while (level != null && !contains(level.start, mark)) {
      level = level.parent;
    }
    if (level == null) {
      if (!contains(0, mark)) {
        return null;
      }
      level = new Level(tape, null, 0, outerDepth + 1);
    }
    while (mark > level.start) {
      int value = level.moveTo(mark);
      if (!contains(value, mark)) {
        break;
      }
      level = new Level(tape, level, value, level.depth + 1);
    }
    if (mark == level.start) {
      level.index = -1;
    }
    last = level;
    return level;
  }

  /** Whether a container is open at a token: from its start, up to but not at its end. */
  private boolean contains(int start, int mark) {
    return start <= mark && (tape.end(start) < 0 || mark < tape.end(start));
  }
}
