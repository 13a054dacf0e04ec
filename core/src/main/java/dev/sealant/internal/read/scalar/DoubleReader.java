package dev.sealant.internal.read.scalar;

import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.Bounds;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.List;

/** Reads a {@code double}: the nearest one to a number that is in range. */
public final class DoubleReader extends Reader.Unboxed {
  private final ExactNumbers exact;

  /** Every double strictly between low and high is finite and meets the rules. */
  public final double low;

  public final double high;

  public DoubleReader(NumberForm form, List<Rule> rules) {
    this.exact = new ExactNumbers(form, rules);
    double least = Double.NEGATIVE_INFINITY;
    Bounds bounds = new Bounds(rules);
    double most = bounds.onlyLimits() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (BoundRule bound : bounds.limits()) {
      if (bound.lower()) {
        least = Math.max(least, bound.limit().doubleValue());
      } else {
        most = Math.min(most, bound.limit().doubleValue());
      }
    }
    this.low = least;
    this.high = most;
  }

  @Override
  public boolean readBits(Cursor in, Reading reading, int slot) throws IOException {
    if (in.token() == Token.DECIMAL || in.token() == Token.INTEGER) {
      double value = in.doubleValue();
      if (value > low && value < high) {
        reading.bits[slot] = Double.doubleToRawLongBits(value);
        return true;
      }
    }
    if (exact.read(in, reading) instanceof Double value) {
      reading.bits[slot] = Double.doubleToRawLongBits(value);
      return true;
    }
    return false;
  }

  @Override
  public Class<?> primitive() {
    return double.class;
  }

  @Override
  public Object box(long bits) {
    return Double.longBitsToDouble(bits);
  }
}
