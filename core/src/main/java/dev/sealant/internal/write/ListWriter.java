package dev.sealant.internal.write;

import dev.sealant.internal.adapter.Output;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;

/** Writes a collection or an array. */
final class ListWriter implements Writer {
  private final Writer element;

  ListWriter(Writer element) {
    this.element = element;
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    int inside = WriteFailure.enter(room);
    out.startArray(value);
    int index = 0;
    try {
      if (value instanceof double[] doubles && element == ScalarWriter.DOUBLE) {
        for (; index < doubles.length; index++) {
          ScalarWriter.real(doubles[index], out);
        }
      } else if (value instanceof Object[] objects) {
        for (; index < objects.length; index++) {
          element.writeOrNull(objects[index], out, inside);
        }
      } else if (value instanceof ArrayList<?> list) {
        for (; index < list.size(); index++) {
          element.writeOrNull(list.get(index), out, inside);
        }
      } else if (value instanceof Iterable<?> items) {
        for (Iterator<?> each = items.iterator(); each.hasNext(); index++) {
          element.writeOrNull(each.next(), out, inside);
        }
      } else {
        for (int length = Array.getLength(value); index < length; index++) {
          element.write(Array.get(value, index), out, inside);
        }
      }
    } catch (WriteFailure e) {
      throw e.in(value, index);
    }
    out.endArray();
  }
}
