package dev.sealant.internal.token;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Searches the object at a cursor's mark, and holds no more of it than that takes. */
public final class HeldObjects {
  private HeldObjects() {}

  /** Moves to the value of one of these keys, if the object has one. */
  public static boolean seek(Cursor in, int object, Keys keys) throws IOException {
    return seek(in, object, new KeyOrder(keys), keys.size());
  }

  /** As the other {@code seek}, for one of the first few keys. The rest are expected on the way. */
  public static boolean seek(Cursor in, int object, KeyOrder order, int wanted) throws IOException {
    Tape tape = in.tape();
    int index = KeyOrder.START;
    for (int key = tape.visible(object + 1); ; key = tape.visible(in.endOf(key + 1) + 1)) {
      index = key < tape.size() ? tape.findKey(key, order.keys) : in.holdKey(order, index);
      if (index == Keys.END) {
        return false;
      }
      in.hold(key + 1);
      if (index >= 0 && index < wanted) {
        in.moveTo(key + 1);
        return true;
      }
    }
  }

  /** The object's keys. This holds it whole. */
  public static List<String> keys(Cursor in, int object) throws IOException {
    Tape tape = in.tape();
    List<String> keys = new ArrayList<>();
    int end = in.endOf(object);
    for (int key = tape.visible(object + 1); key < end; key = tape.visible(tape.end(key + 1) + 1)) {
      keys.add(tape.text(key));
    }
    return keys;
  }

  /**
   * Reads the wholly held value at the cursor, as if the token at a mark in it were this literal.
   */
  public static @Nullable Object withLiteral(
      Cursor in, int mark, Object literal, ValueReading reading) throws IOException {
    int start = in.at();
    Runnable undo = in.ownTape().replace(mark, literal);
    in.moveTo(start);
    Object result = reading.read();
    undo.run();
    return result;
  }

  /** Reads the value at a cursor. */
  public interface ValueReading {
    @Nullable Object read() throws IOException;
  }

  /** Members that a cursor passes over as if they were not there. */
  record Hidden(Cursor in, List<Integer> keys, int outerObject, int outerKey) {
    void restore() {
      keys.forEach(key -> in.tape().setHidden(key, false));
      in.masked = outerObject;
      in.maskedKey = outerKey;
    }
  }

  /** Hides those members of a wholly held object that are before a mark and have such a key. */
  static Hidden hide(Cursor in, int object, int before, Predicate<String> test) {
    Tape tape = in.ownTape();
    Hidden hidden = new Hidden(in, new ArrayList<>(2), in.masked, in.maskedKey);
    for (int key = tape.visible(object + 1);
        key < before;
        key = tape.visible(tape.end(key + 1) + 1)) {
      if (test.test(tape.text(key))) {
        tape.setHidden(key, true);
        hidden.keys.add(key);
        in.masked = object;
        in.maskedKey = key;
      }
    }

    return hidden;
  }
}
