package dev.sealant.internal.read.base;

import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads {@code null}, or what another reader does. */
public final class NullableReader extends Reader {
  private final Reader present;
  private final @Nullable Object empty;

  public NullableReader(Reader present, @Nullable Object empty) {
    this.present = present;
    this.empty = empty;
  }

  @Override
  public @Nullable Object read(Cursor in, Reading reading) throws IOException {
    return in.token() == Token.NULL ? empty : present.read(in, reading);
  }
}
