package dev.sealant.internal.write;

import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Output;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes one value. A writer is immutable once it is linked. */
interface Writer {
  /** The depth is how many more levels may be opened; running out of them finds a cycle. */
  void write(Object value, Output out, int room) throws IOException;

  default void writeOrNull(@Nullable Object value, Output out, int room) throws IOException {
    if (value == null || value == Getter.NOTHING) {
      out.nul();
    } else {
      write(value, out, room);
    }
  }
}
