package dev.sealant.internal.read.object;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads {@code [1, 2]}: fields by position. A tag is a position like any other. */
public final class TupleReader extends Reader {
  private final TupleForm form;
  public final FieldSlots slots;
  private final int size;
  private final int required;

  public TupleReader(TupleForm form, FieldSlots slots) {
    this.form = form;
    this.slots = slots;
    this.size = form.fields().size();
    this.required = form.required();
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_ARRAY) {
      return reading.wrongType(in, Kind.ARRAY);
    }
    long start = in.position();
    int base = reading.reserve(slots.size);
    int faults = reading.faults.count();
    boolean failed = false;
    int count = 0;
    for (; in.next() != Token.END_ARRAY; count++) {
      if (!(count < size
          ? slots.fields[count].read(in, reading, base)
          : surplus(count, in, reading))) {
        failed = true;
        faults = reading.faults.under(faults, count);
        if (reading.stopped) {
          return FAILED;
        }
      }
    }
    for (int i = count; i < size && !reading.stopped; i++) {
      if (!absent(i, count, reading, base, start)) {
        failed = true;
        faults = reading.faults.under(faults, i);
      }
    }
    reading.top = base;
    return failed ? FAILED : slots.assembler.build(reading, base, start);
  }

  private boolean surplus(int index, Cursor in, Reading reading) throws IOException {
    if (form.closed() && index == size) {
      reading.refuse(in, (words, found) -> words.extraPosition(size));
      return false;
    }
    in.skip();
    return true;
  }

  private boolean absent(int index, int count, Reading reading, int base, long start)
      throws IOException {
    Field field = form.fields().get(index);
    if (!field.required()) {
      return slots.fields[index].fill(reading, base);
    }
    reading.fail(
        start,
        words ->
            Reporting.of(field.form())
                .absent(words.missingPosition(field.name(), required, count), words));
    return false;
  }
}
