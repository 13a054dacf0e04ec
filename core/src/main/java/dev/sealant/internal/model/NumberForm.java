package dev.sealant.internal.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A number in the range of a Java type. {@code 12.0} is an integer. */
public record NumberForm(Width width) implements Form {
  /** The Java type. */
  public enum Width {
    BYTE,
    SHORT,
    INT,
    LONG,
    BIG_INTEGER,
    FLOAT,
    DOUBLE,
    BIG_DECIMAL
  }

  public boolean integral() {
    return width != Width.FLOAT && width != Width.DOUBLE && width != Width.BIG_DECIMAL;
  }

  /** The greatest value, or null if there is none. */
  public @Nullable BigDecimal max() {
    return switch (width) {
      case BYTE -> BigDecimal.valueOf(Byte.MAX_VALUE);
      case SHORT -> BigDecimal.valueOf(Short.MAX_VALUE);
      case INT -> BigDecimal.valueOf(Integer.MAX_VALUE);
      case LONG -> BigDecimal.valueOf(Long.MAX_VALUE);
      case FLOAT -> new BigDecimal(Float.toString(Float.MAX_VALUE));
      case DOUBLE -> BigDecimal.valueOf(Double.MAX_VALUE);
      case BIG_INTEGER, BIG_DECIMAL -> null;
    };
  }

  /** The least value, or null if there is none. */
  public @Nullable BigDecimal min() {
    BigDecimal max = max();
    if (max == null) {
      return null;
    }
    return integral() ? max.negate().subtract(BigDecimal.ONE) : max.negate();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.number(this);
  }
}
