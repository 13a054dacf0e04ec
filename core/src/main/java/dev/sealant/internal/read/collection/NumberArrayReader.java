package dev.sealant.internal.read.collection;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Reads {@code [1, 2, 3]} into an array of primitives, with no box on the way. */
public final class NumberArrayReader extends Reader {
  private final Unboxed element;
  private final Class<?> primitive;

  public NumberArrayReader(Unboxed element) {
    this.element = element;
    this.primitive = element.primitive();
  }

  @Override
  public Object read(Cursor in, Reading reading) throws IOException {
    if (in.token() != Token.START_ARRAY) {
      return reading.wrongType(in, Kind.ARRAY);
    }
    int faults = reading.faults.count();
    boolean failed = false;
    int count = 0;
    for (; in.next() != Token.END_ARRAY; count++) {
      if (!element.readBits(in, reading, reading.spareBits(count))) {
        failed = true;
        faults = reading.faults.under(faults, count);
        if (reading.stopped) {
          return FAILED;
        }
      }
    }
    reading.lastSize = count;
    return failed ? FAILED : array(reading.bits, reading.top, count);
  }

  /** The array of the numbers that these bits stand for. */
  public Object array(long[] bits, int from, int count) {
    if (primitive == double.class) {
      double[] doubles = new double[count];
      for (int i = 0; i < count; i++) {
        doubles[i] = Double.longBitsToDouble(bits[from + i]);
      }
      return doubles;
    } else if (primitive == long.class) {
      return Arrays.copyOfRange(bits, from, from + count);
    } else if (primitive == int.class) {
      int[] ints = new int[count];
      for (int i = 0; i < count; i++) {
        ints[i] = (int) bits[from + i];
      }
      return ints;
    }
    Object array = Array.newInstance(primitive, count);
    for (int i = 0; i < count; i++) {
      Array.set(array, i, element.box(bits[from + i]));
    }
    return array;
  }
}
