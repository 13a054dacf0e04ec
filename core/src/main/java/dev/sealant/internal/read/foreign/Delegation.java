package dev.sealant.internal.read.foreign;

import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.NestedFailure;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Fault;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.LentValue;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a deserializer. When that asks the mapper for a type that the engine reads, the same
 * read goes on: on the same cursor, with the same memo and what is left of the limits.
 */
public final class Delegation extends LentValue {
  private final Reading outer;
  private boolean finished;

  Delegation(Cursor in, Reading outer) throws IOException {
    super(in);
    this.outer = outer;
  }

  /** The value at the current token, or a {@link NestedFailure}. */
  public @Nullable Object read(Reader reader, Host host) {
    // A deserializer may look at the issues, so they are put off only if they can be had later.
    boolean quiet = outer.quiet && isHeld();
    try {
      int mark = quiet ? in.mark() : 0;
      handBack();
      Reading reading = outer.nested(host, quiet);
      Object value = reader.read(in, reading);
      takeOver();
      if (value != Reader.FAILED) {
        return value;
      }
      return quiet
          ? new NestedFailure(() -> watch(() -> explain(reader, host, mark)))
          : new NestedFailure(reading.faults.all());
    } catch (IOException | RuntimeException e) {
      throw abort(e);
    }
  }

  private List<Fault> explain(Reader reader, Host host, int mark) throws IOException {
    if (!finished) {
      int current = in.mark();
      in.moveTo(mark);
      moveToValue();
      Reading reading = outer.nested(host, false);
      Object value = reader.read(in, reading);
      takeOver();
      in.moveTo(current);
      if (value == Reader.FAILED) {
        return reading.faults.all();
      }
    }
    return List.of(new Fault("", Position.NONE, outer.messages.rejected(new RuntimeException())));
  }

  @Override
  public void finish() throws IOException {
    finished = true;
    super.finish();
  }
}
