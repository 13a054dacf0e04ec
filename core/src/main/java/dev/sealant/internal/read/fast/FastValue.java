package dev.sealant.internal.read.fast;

import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The quick way to read one form. Each is a record or is held by a generated loop as a constant, so
 * the JIT compiler folds its limits and tables into that loop.
 */
interface FastValue {
  /** Takes the next value from bytes. {@link Reader#FAILED} ends the scan. */
  @Nullable Object scan(Scanning in) throws IOException;

  /**
   * Moves a cursor from a key to its value, and returns that if it is a plainly valid scalar. With
   * null it leaves the value to the general reader.
   */
  default @Nullable Object nextValue(Cursor in) throws IOException {
    in.nextValue();
    return null;
  }
}
