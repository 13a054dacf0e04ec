package dev.sealant.internal.read.recover;

import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A reader whose mapper may answer that a value is null. That answer counts only where null is
 * allowed; elsewhere the value is the issue that it would have been.
 */
public abstract class RecoveringReader extends Reader {
  /** The reader that asks nothing. */
  final Reader strict;

  RecoveringReader(Reader strict) {
    this.strict = strict;
  }

  abstract @Nullable Object read(Cursor in, Reading reading, boolean nullAllowed)
      throws IOException;

  @Override
  public final @Nullable Object read(Cursor in, Reading reading) throws IOException {
    return read(in, reading, false);
  }

  /** The same reader, in a place where null is allowed. It may still be in the making. */
  public static Reader allowingNull(Reader reader) {
    return new AllowingNull(reader);
  }

  /** The reader behind one that may ask the mapper; else the same reader. */
  public static Reader strictOf(Reader reader) {
    return reader instanceof AllowingNull outer && outer.reader instanceof RecoveringReader inner
        ? inner.strict
        : reader;
  }

  private static final class AllowingNull extends Reader {
    final Reader reader;

    AllowingNull(Reader reader) {
      this.reader = reader;
    }

    @Override
    public @Nullable Object read(Cursor in, Reading reading) throws IOException {
      return reader.target() instanceof RecoveringReader recovering
          ? recovering.read(in, reading, true)
          : reader.read(in, reading);
    }
  }
}
