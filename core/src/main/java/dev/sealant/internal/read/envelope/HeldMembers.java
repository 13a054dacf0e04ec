package dev.sealant.internal.read.envelope;

import dev.sealant.internal.report.Found;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToLongFunction;

/** The members of one held object, each with the set of readers that get to see it. */
final class HeldMembers {
  private static final long STRAY = -1;
  private static final int FIRST_CAPACITY = 8;

  private final Cursor in;
  private final int start;
  private final int end;
  private int[] marks = new int[FIRST_CAPACITY];
  private long[] owners = new long[FIRST_CAPACITY];
  private final BitSet hidden = new BitSet();
  private int count;
  private boolean strays;

  /** All the owners that have a key of their own here, or a shared tag that is not null. */
  private long served;

  /** Holds the object at the cursor. Each of these keys has the owners at its index. */
  HeldMembers(Cursor in, Keys keys, long[] ownersOfKey) throws IOException {
    this.in = in;
    this.start = in.mark();
    this.end = in.endOf(start);
    Map<Integer, Found> sharedTags = null;
    while (in.next() == Token.KEY) {
      int mark = in.mark();
      int key = in.match(keys);
      long bits = key == Keys.UNKNOWN ? STRAY : ownersOfKey[key];
      in.next();
      if (bits == STRAY) {
        strays = true;
      } else if (Long.bitCount(bits) == 1) {
        served |= bits;
      } else {
        // Jackson writes a tag twice where the envelope has a property for it too.
        sharedTags = sharedTags == null ? new HashMap<>() : sharedTags;
        Found tag = in.found();
        served |= in.token() == Token.NULL ? 0 : bits;
        bits = tag.equals(sharedTags.putIfAbsent(key, tag)) ? 0 : bits;
      }
      add(mark, bits);
      in.skip();
    }
  }

  private void add(int mark, long bits) {
    if (count == marks.length) {
      marks = Arrays.copyOf(marks, count * 2);
      owners = Arrays.copyOf(owners, count * 2);
    }
    marks[count] = mark;
    owners[count++] = bits;
  }

  boolean hasStrays() {
    return strays;
  }

  boolean hasValueFor(long owner) {
    return (served & owner) != 0;
  }

  /** Whether this key is there, with {@code null} for its value. */
  boolean isNull(Keys key) throws IOException {
    for (int i = 0; i < count; i++) {
      in.moveTo(marks[i]);
      if (in.match(key) != Keys.UNKNOWN) {
        return in.next() == Token.NULL;
      }
    }
    return false;
  }

  void giveStrays(ToLongFunction<String> ownersOfStray) throws IOException {
    for (int i = 0; i < count; i++) {
      if (owners[i] == STRAY) {
        in.moveTo(marks[i]);
        owners[i] = ownersOfStray.applyAsLong(in.text());
      }
    }
  }

  /** Hides the members that are not this owner's, and returns to the object's start. */
  int showOnly(long owner) {
    for (int i = 0; i < count; i++) {
      setHidden(i, (owners[i] & owner) == 0);
    }
    in.moveTo(start);
    return start;
  }

  private void setHidden(int member, boolean hide) {
    if (hidden.get(member) != hide) {
      hidden.set(member, hide);
      in.setHidden(marks[member], hide);
    }
  }

  /** The object's keys, each with the place where it is first met. */
  Map<String, Integer> order() throws IOException {
    Map<String, Integer> order = new HashMap<>();
    for (int i = 0; i < count; i++) {
      in.moveTo(marks[i]);
      order.putIfAbsent(in.text(), i);
    }
    return order;
  }

  /** Shows every member again, and moves to the object's end. */
  void leave() {
    for (int i = 0; i < count; i++) {
      setHidden(i, false);
    }
    in.moveTo(end);
  }
}
