package dev.sealant.internal.read.fast;

import dev.sealant.internal.bytecode.MethodBody;
import dev.sealant.internal.bytecode.MethodBody.Variable;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.token.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The quick way to read one form. Each is a record or is held by a generated loop as a constant, so
 * the JIT compiler folds its limits and tables into that loop.
 */
interface FastValue {
  /** What {@link #nextValue} gives for a value that it leaves to the general reader. */
  Object MISSED = new Object();

  /** Takes the next value from bytes. {@link Reader#FAILED} ends the scan. */
  @Nullable Object scan(Scanning in) throws IOException;

  /** Moves a parser from a key to its value, and returns that if it is a plainly valid scalar. */
  default @Nullable Object nextValue(Source in) throws IOException {
    in.nextValue();
    return MISSED;
  }

  /**
   * Writes code that does as {@link #nextValue}, but may also miss {@code null}. The parser is
   * called from that code itself, and not from a shared method: such a method would be compiled by
   * itself, with the parser inside it, and then be too large to inline where its limits are known.
   */
  default void emitNextValue(MethodBody code, Variable source) {
    code.load(source).call(Source.class, "nextValue").push(MISSED, Object.class);
  }

  /** Whether {@link #nextValue} takes anything. */
  default boolean isScalar() {
    return false;
  }

  /** A string, number, boolean or null for which {@link #nextValue} gives this value. */
  default @Nullable Object literalOf(@Nullable Object value) {
    return value;
  }
}
