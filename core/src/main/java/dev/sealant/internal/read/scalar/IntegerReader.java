package dev.sealant.internal.read.scalar;

import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.Bounds;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.token.Cursor;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/** Reads a {@code byte}, {@code short}, {@code int} or {@code long}. */
public final class IntegerReader extends Reader.Unboxed {
  private final NumberForm.Width width;
  private final ExactNumbers exact;

  /** Every integer from low to high is in range and meets the rules. */
  public final long low;

  public final long high;

  public IntegerReader(NumberForm form, List<Rule> rules) {
    this.width = form.width();
    this.exact = new ExactNumbers(form, rules);
    BigDecimal least = Objects.requireNonNull(form.min());
    BigDecimal most = Objects.requireNonNull(form.max());
    Bounds bounds = new Bounds(rules);
    for (BoundRule bound : bounds.limits()) {
      if (bound.lower()) {
        least =
            least.max(
                bound.inclusive()
                    ? bound.limit().setScale(0, RoundingMode.CEILING)
                    : bound.limit().setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE));
      } else {
        most =
            most.min(
                bound.inclusive()
                    ? bound.limit().setScale(0, RoundingMode.FLOOR)
                    : bound.limit().setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE));
      }
    }
    boolean none = !bounds.onlyLimits() || least.compareTo(most) > 0;
    this.low = none ? 1 : least.longValue();
    this.high = none ? 0 : most.longValue();
  }

  @Override
  public boolean readBits(Cursor in, Reading reading, int slot) throws IOException {
    if (in.isLong()) {
      long value = in.longValue();
      if (value >= low && value <= high) {
        reading.bits[slot] = value;
        return true;
      }
    }
    if (exact.read(in, reading) instanceof Long value) {
      reading.bits[slot] = value;
      return true;
    }
    return false;
  }

  @Override
  public Class<?> primitive() {
    return switch (width) {
      case BYTE -> byte.class;
      case SHORT -> short.class;
      case INT -> int.class;
      default -> long.class;
    };
  }

  @Override
  public Object box(long bits) {
    if (width == NumberForm.Width.INT) {
      return (int) bits;
    } else if (width == NumberForm.Width.LONG) {
      return bits;
    } else if (width == NumberForm.Width.SHORT) {
      return (short) bits;
    }
    return (byte) bits;
  }
}
