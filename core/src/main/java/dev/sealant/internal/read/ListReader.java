package dev.sealant.internal.read;

import dev.sealant.internal.model.Kind;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.function.Function;

/** Reads {@code [a, b, c]} into a collection or an array. */
final class ListReader extends Reader {
  private final Reader element;
  private final boolean unique;
  private final Function<Collection<Object>, Object> finish;

  ListReader(ListForm form, Reader element) {
    this.element = element;
    this.unique = form.unique();
    this.finish = Containers.collection(form);
  }

  @Override
  Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_ARRAY) {
      return reading.wrongType(in, Kind.ARRAY);
    }
    Collection<Object> items = unique ? new LinkedHashSet<>() : new ArrayList<>();
    Collisions collisions = unique ? new Collisions() : null;
    int faults = reading.faults.count();
    boolean failed = false;
    int count = 0;
    for (; in.next() != Token.END_ARRAY; count++) {
      long position = unique ? in.position() : Position.NONE;
      Object item = element.read(in, reading);
      if (item != FAILED && !items.add(item)) {
        item = reading.fail(position, Messages::duplicateElement);
      }
      if (item == FAILED) {
        failed = true;
        faults = reading.faults.under(faults, count);
        if (reading.stopped) {
          return FAILED;
        }
      } else if (collisions != null) {
        collisions.count(item);
      }
    }
    reading.lastSize = count;
    try {
      return failed ? FAILED : finish.apply(items);
    } catch (RuntimeException e) {
      // A sorted set or a queue may refuse an element, such as null.
      return reading.fail(in.position(), words -> words.rejected(e));
    }
  }
}
