package dev.sealant.internal.read.base;

import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.util.Optional;

/** Reads another form's JSON into an {@code Optional}. */
public final class OptionalReader extends Reader {
  private final Reader content;

  public OptionalReader(Reader content) {
    this.content = content;
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    Object value = content.read(in, reading);
    return value == FAILED ? FAILED : Optional.ofNullable(value);
  }
}
