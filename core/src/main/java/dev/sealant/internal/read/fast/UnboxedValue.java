package dev.sealant.internal.read.fast;

import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A number that can be read with no box, as the bits that {@link Reader.Unboxed} gives. */
interface UnboxedValue extends FastValue {
  /** As {@link #scan}. A failure is {@link Source#NO_LONG} with {@link Scanning#isRefused}. */
  long scanBits(Scanning in) throws IOException;

  /** As {@link #nextValue}, with {@link Source#NO_LONG} for null. */
  long nextBits(Cursor in) throws IOException;

  Reader.Unboxed general();

  @Override
  default Object scan(Scanning in) throws IOException {
    long bits = scanBits(in);
    return bits == Source.NO_LONG && in.isRefused() ? Reader.FAILED : general().box(bits);
  }

  @Override
  default @Nullable Object nextValue(Cursor in) throws IOException {
    long bits = nextBits(in);
    return bits == Source.NO_LONG ? null : general().box(bits);
  }
}
