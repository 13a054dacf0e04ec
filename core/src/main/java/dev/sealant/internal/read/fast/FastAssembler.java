package dev.sealant.internal.read.fast;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.read.base.BuildLog;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.object.Assembler;
import dev.sealant.internal.report.Position;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * Builds a value from slots that a loop has just put in two new arrays. As a constant of a
 * generated loop, its handle is inlined down to the constructor, and the arrays are never made.
 *
 * @param handle null where only the general assembler can do the work
 */
record FastAssembler(@Nullable MethodHandle handle, Assembly assembly, Assembler general) {
  static FastAssembler of(Assembler general) {
    return new FastAssembler(general.link(), general.assembly, general);
  }

  /** The value, or {@link Reader#FAILED}. Either way, a second read will not call again. */
  @Nullable Object buildScanned(Scanning in, @Nullable Object[] values, long[] bits) {
    if (handle == null) {
      Reading reading = in.reading();
      return general.build(reading, reading.push(values, bits), Position.NONE);
    }
    try {
      Object value = (Object) handle.invokeExact(values, bits, 0);
      if (!(assembly instanceof Assembly.Slot)) {
        in.log.add(assembly, value);
      }
      return value;
    } catch (Throwable e) {
      in.log.addFailure(assembly, e);
      return general.reject(e, in.reading(), Position.NONE);
    }
  }

  /** The value, or a rejection at this position. */
  @Nullable Object build(Reading reading, long position, @Nullable Object[] values, long[] bits) {
    if (handle == null) {
      return general.build(reading, reading.push(values, bits), position);
    }
    BuildLog log = assembly instanceof Assembly.Slot ? null : reading.log;
    if (log != null && log.continuesWith(assembly)) {
      return general.replay(log, reading, position);
    }
    try {
      Object value = (Object) handle.invokeExact(values, bits, 0);
      if (log != null) {
        log.add(assembly, value);
      }
      return value;
    } catch (Throwable e) {
      if (log != null) {
        log.addFailure(assembly, e);
      }
      return general.reject(e, reading, position);
    }
  }
}
