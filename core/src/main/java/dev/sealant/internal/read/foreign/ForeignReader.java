package dev.sealant.internal.read.foreign;

import dev.sealant.Issue;
import dev.sealant.internal.adapter.ForeignIssues;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Pointers;
import dev.sealant.internal.report.Position;
import dev.sealant.internal.token.Copies;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.HeldObjects;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands a value to the mapper, and turns its failure into issues. */
public final class ForeignReader extends Reader {
  private final ForeignForm form;
  private final Set<String> hidden;

  public ForeignReader(ForeignForm form, Set<String> hidden) {
    this.form = form;
    this.hidden = hidden;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() == Token.NULL) {
      return reading.refuse(in, (words, found) -> words.nullFor(form.type()));
    }
    return in.isLive() ? live(in, reading) : held(in, reading);
  }

  private @Nullable Object live(Cursor in, Reading reading) throws IOException {
    long start = in.position();
    in.passedValue();
    try {
      return reading.host().read(form.binding());
    } catch (ForeignIssues failure) {
      for (Issue issue : failure.issues()) {
        long position =
            issue.pointer().isEmpty() ? start : Position.of(issue.line(), issue.column());
        reading.fail(issue.pointer(), position, words -> Finding.of(issue));
      }
      return FAILED;
    }
  }

  private @Nullable Object held(Cursor in, Reading reading) throws IOException {
    int mark = in.mark();
    int end = in.endOf(mark);
    try {
      return reading.host().read(form.binding(), sink -> Copies.value(in, sink, hidden));
    } catch (ForeignIssues failure) {
      for (Issue issue : failure.issues()) {
        reading.fail(
            issue.pointer(), locate(issue.pointer(), in, mark), words -> Finding.of(issue));
      }
      in.moveTo(end);
      return FAILED;
    }
  }

  /** The copy has no positions, so this follows a pointer on the tape as far as it leads. */
  private static long locate(String pointer, Cursor in, int mark) throws IOException {
    in.moveTo(mark);
    for (String step : Pointers.steps(pointer)) {
      int container = in.mark();
      boolean found =
          in.token() == Token.START_OBJECT
              ? HeldObjects.seek(in, container, new Keys(List.of(step), false))
              : in.token() == Token.START_ARRAY && element(step, in);
      if (!found) {
        in.moveTo(container);
        break;
      }
    }
    return in.position();
  }

  private static boolean element(String index, Cursor in) throws IOException {
    for (int i = 0; in.peek() != Token.END_ARRAY; i++) {
      if (Integer.toString(i).equals(index)) {
        return true;
      }
      in.skip();
    }
    return false;
  }

  public static @Nullable Object key(ForeignForm form, String key, long position, Reading reading)
      throws IOException {
    try {
      return reading.host().readKey(form.binding(), key);
    } catch (ForeignIssues failure) {
      return reading.fail(position, words -> Finding.of(failure.issues().get(0)));
    }
  }
}
