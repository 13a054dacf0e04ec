package dev.sealant.internal.write;

import dev.sealant.Panic;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.TupleForm;
import java.io.IOException;
import java.time.DateTimeException;

/** Writes {@code [1, 2]}: fields by position. */
final class TupleWriter implements Writer {
  private final Getter[] getters;
  private final Writer[] writers;

  TupleWriter(TupleForm form, Writers compiler) {
    getters = new Getter[form.fields().size()];
    writers = new Writer[getters.length];
    for (int i = 0; i < getters.length; i++) {
      getters[i] = form.fields().get(i).getter();
      writers[i] = compiler.of(form.fields().get(i).form());
    }
  }

  @Override
  public void write(Object value, Output out, int room) throws IOException {
    int inside = WriteFailure.enter(room);
    out.startArray(value);
    for (int i = 0; i < getters.length; i++) {
      try {
        writers[i].writeOrNull(getters[i].get(value), out, inside);
      } catch (WriteFailure | Getter.Failed | DateTimeException | Panic e) {
        throw WriteFailure.of(e).in(value, i);
      }
    }
    out.endArray();
  }
}
