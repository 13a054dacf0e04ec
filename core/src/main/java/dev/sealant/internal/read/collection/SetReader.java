package dev.sealant.internal.read.collection;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;

/** Reads {@code [a, b, c]} into a set. A repeated element is an issue if the form says so. */
public final class SetReader extends Reader {
  private final Reader element;
  private final boolean unique;
  private final Function<Collection<Object>, Object> finish;

  private final boolean sorted;

  public SetReader(ListForm form, Reader element) {
    this.sorted = SortedSet.class.isAssignableFrom(form.type());
    this.element = element;
    this.unique = form.unique();
    this.finish = ContainerFactory.collection(form);
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_ARRAY) {
      return reading.wrongType(in, Kind.ARRAY);
    }
    Set<Object> items = new LinkedHashSet<>();
    SortedRepeats repeats = sorted ? new SortedRepeats() : null;
    HashCollisionGuard collisions = new HashCollisionGuard();
    int faults = reading.faults.count();
    boolean failed = false;
    int count = 0;
    for (; in.next() != Token.END_ARRAY; count++) {
      long position = in.position();
      Object item = element.read(in, reading);
      if (item != FAILED
          && (!items.add(item) || (repeats != null && repeats.isRepeat(item)))
          && unique) {
        item = reading.fail(position, Messages::duplicateElement);
      }
      if (item != FAILED) {
        collisions.count(item);
        continue;
      }
      failed = true;
      faults = reading.faults.under(faults, count);
      if (reading.stopped) {
        return FAILED;
      }
    }
    reading.lastSize = unique || failed ? count : items.size();
    return failed ? FAILED : ListReader.finish(finish, items, in, reading);
  }
}
