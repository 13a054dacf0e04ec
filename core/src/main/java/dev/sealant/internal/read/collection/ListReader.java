package dev.sealant.internal.read.collection;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code [a, b, c]} into a list, a queue or an array. */
public final class ListReader extends Reader {
  private final Reader element;

  /** Null if the model takes the array list itself. */
  private final @Nullable Function<Collection<Object>, Object> finish;

  public ListReader(ListForm form, Reader element) {
    this.element = element;
    this.finish =
        form.type().isAssignableFrom(ArrayList.class) ? null : ContainerFactory.collection(form);
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_ARRAY) {
      return reading.wrongType(in, Kind.ARRAY);
    }
    List<Object> items = new ArrayList<>();
    int faults = reading.faults.count();
    while (in.next() != Token.END_ARRAY) {
      Object item = element.read(in, reading);
      if (item == FAILED) {
        return checkRest(in, reading, items.size(), faults);
      }
      items.add(item);
    }
    reading.lastSize = items.size();
    return finish == null ? items : finish(finish, items, in, reading);
  }

  /** The model's own collection of these items. It may refuse them, with any exception. */
  public Object collect(List<Object> items) {
    return finish == null ? items : finish.apply(items);
  }

  /** After the element at this index has failed, reads the others for their faults alone. */
  private Object checkRest(Cursor in, Reading reading, int index, int firstFault)
      throws IOException {
    int count = index + 1;
    int faults = reading.faults.under(firstFault, index);
    for (; !reading.stopped && in.next() != Token.END_ARRAY; count++) {
      if (element.read(in, reading) == FAILED) {
        faults = reading.faults.under(faults, count);
      }
    }
    reading.lastSize = count;
    return FAILED;
  }

  static Object finish(
      Function<Collection<Object>, Object> finish,
      Collection<Object> items,
      Cursor in,
      Reading reading) {
    try {
      return finish.apply(items);
    } catch (RuntimeException e) {
      // A sorted set or a queue may refuse an element, such as null.
      return reading.fail(in.position(), words -> words.rejected(e));
    }
  }
}
