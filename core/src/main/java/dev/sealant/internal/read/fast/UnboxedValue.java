package dev.sealant.internal.read.fast;

import dev.sealant.internal.bytecode.MethodBody;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.token.Source;
import java.io.IOException;

/** A number that can be read with no box, as the bits that {@link Reader.Unboxed} gives. */
interface UnboxedValue extends FastValue {
  /** As {@link #scan}. A failure is {@link Source#NO_LONG} with {@link Scanning#isRefused}. */
  long scanBits(Scanning in) throws IOException;

  /** As {@link #nextValue}, with {@link Source#NO_LONG} for a value that it leaves. */
  long nextBits(Source in) throws IOException;

  /** As {@link #emitNextValue}, for {@link #nextBits}. */
  void emitNextBits(MethodBody code, Variable source);

  Reader.Unboxed general();

  @Override
  default Object scan(Scanning in) throws IOException {
    long bits = scanBits(in);
    return bits == Source.NO_LONG && in.isRefused() ? Reader.FAILED : general().box(bits);
  }

  @Override
  default Object nextValue(Source in) throws IOException {
    return boxed(nextBits(in));
  }

  @Override
  default void emitNextValue(MethodBody code, Variable source) {
    code.push(this, UnboxedValue.class);
    emitNextBits(code, source);
    code.call(UnboxedValue.class, "boxed");
  }

  default Object boxed(long bits) {
    return bits == Source.NO_LONG ? MISSED : general().box(bits);
  }

  @Override
  default boolean isScalar() {
    return true;
  }
}
