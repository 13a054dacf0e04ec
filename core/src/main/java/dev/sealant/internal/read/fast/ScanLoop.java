package dev.sealant.internal.read.fast;

import dev.sealant.internal.read.base.Reader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A generated loop that takes one kind of object from bytes. */
abstract class ScanLoop {
  /**
   * The object's value, or {@link Reader#FAILED}.
   *
   * @param afterTag whether a union has taken the brace and the first field, which no one needs
   */
  abstract @Nullable Object scan(Scanning in, boolean afterTag) throws IOException;
}
