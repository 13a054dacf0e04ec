package dev.sealant.internal.read.base;

import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The scalars that a reader plainly accepts, as data, so that a loop can take them straight from
 * the parser. It refuses nothing: a value that it does not take is left to the reader.
 */
public final class Shortcut {
  // Not an enum: a switch on one costs two loads more, for each value that is read.
  private static final int NOTHING = 0;
  private static final int TEXT = 1;
  private static final int INTEGER = 2;
  private static final int CHOICE = 3;

  private static final Keys NO_KEYS = new Keys(List.of(), false);
  private static final Object[] NO_VALUES = {};

  public static final Shortcut NONE = new Shortcut(NOTHING, 0, 0, NO_KEYS, NO_VALUES, false);

  private final int kind;
  private final long low;
  private final long high;
  private final Keys keys;
  private final @Nullable Object[] values;
  private final boolean optional;

  private Shortcut(
      int kind, long low, long high, Keys keys, @Nullable Object[] values, boolean optional) {
    this.kind = kind;
    this.low = low;
    this.high = high;
    this.keys = keys;
    this.values = values;
    this.optional = optional;
  }

  /** Strings of this many code points. */
  public static Shortcut text(int min, int max) {
    return new Shortcut(TEXT, min, max, NO_KEYS, NO_VALUES, false);
  }

  /** Integers in this range, which go into the bits. */
  public static Shortcut integer(long low, long high) {
    return new Shortcut(
        INTEGER, Math.max(low, Source.NO_LONG + 1), high, NO_KEYS, NO_VALUES, false);
  }

  /** These strings, each of which stands for the value at its index. */
  public static Shortcut choice(Keys keys, @Nullable Object[] values) {
    return new Shortcut(CHOICE, 0, 0, keys, values, false);
  }

  /** The same for a slot that is in the values, and not in the bits. */
  public Shortcut boxed() {
    return kind == INTEGER ? NONE : this;
  }

  /** The same, for values that go into an {@code Optional}. */
  Shortcut inOptional() {
    return kind == TEXT && !optional ? new Shortcut(TEXT, low, high, keys, values, true) : NONE;
  }

  /** Moves a source from a key to its value, and returns whether that is now in the slot. */
  public boolean take(Source source, Reading reading, int slot) throws IOException {
    if (kind == TEXT) {
      String text = source.nextText();
      if (text != null && fits(text)) {
        reading.values[slot] = optional ? Optional.of(text) : text;
        return true;
      }
    } else if (kind == INTEGER) {
      long value = source.nextLong();
      if (value >= low && value <= high) {
        reading.bits[slot] = value;
        return true;
      }
    } else if (kind == CHOICE) {
      int index = source.nextMatch(keys);
      if (index != Keys.UNKNOWN) {
        reading.values[slot] = values[index];
        return true;
      }
    } else {
      source.nextValue();
    }
    return false;
  }

  private boolean fits(String text) {
    int length = text.length();
    return length <= high && (low == 0 || text.codePointCount(0, length) >= low);
  }
}
