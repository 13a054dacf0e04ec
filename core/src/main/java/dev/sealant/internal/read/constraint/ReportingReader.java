package dev.sealant.internal.read.constraint;

import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads as another reader does, and then rewords its faults as a {@link Reporting} says. */
public final class ReportingReader extends Reader {
  private final Reader inner;
  private final Reporting reporting;

  public ReportingReader(Reader inner, Reporting reporting) {
    this.inner = inner;
    this.reporting = reporting;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    if (reading.quiet) {
      return inner.read(in, reading);
    }
    Token first = in.token();
    long start = in.position();
    int faults = reading.faults.count();
    Object value = inner.read(in, reading);
    if (reading.faults.count() == faults) {
      return value;
    }
    DeclaredMessage message = first == Token.NULL ? reporting.whenNull() : reporting.whenPresent();
    Phrase instead = reporting.instead();
    if (instead != null && !reading.stopped) {
      Found found = found(first, in);
      reading.faults.dropFrom(faults);
      reading.fail(start, words -> words.wrongScalar(instead, found));
    } else if (message != null) {
      Found found = found(first, in);
      reading.faults.rewrite(
          faults, fault -> fault.saying(reading.messages.saying(fault.finding, message, found)));
    }
    if (reporting.secret()) {
      reading.faults.hideValuesFrom(faults);
    }
    return value;
  }

  /** The value that has just been read. The cursor is still at it if it is a scalar. */
  private static Found found(Token first, Cursor in) throws IOException {
    return first.opens() ? new Found(first.kind(), "") : in.found();
  }
}
