package dev.sealant.internal.scalar;

import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.TextForm;
import org.jspecify.annotations.Nullable;

/** The Java types that are one string, number or boolean. */
public final class Scalars {
  private Scalars() {}

  /** The form of such a type; null for any other. */
  public static @Nullable Form of(Class<?> type) {
    if (type == String.class || type == CharSequence.class) {
      return TextForm.PLAIN;
    } else if (type == boolean.class || type == Boolean.class) {
      return new BooleanForm();
    }
    NumberForm.Width width =
        switch (type.getName()) {
          case "byte", "java.lang.Byte" -> NumberForm.Width.BYTE;
          case "short", "java.lang.Short" -> NumberForm.Width.SHORT;
          case "int", "java.lang.Integer" -> NumberForm.Width.INT;
          case "long", "java.lang.Long" -> NumberForm.Width.LONG;
          case "float", "java.lang.Float" -> NumberForm.Width.FLOAT;
          case "double", "java.lang.Double" -> NumberForm.Width.DOUBLE;
          case "java.math.BigInteger" -> NumberForm.Width.BIG_INTEGER;
          case "java.math.BigDecimal" -> NumberForm.Width.BIG_DECIMAL;
          default -> null;
        };
    if (width != null) {
      return new NumberForm(width);
    }
    TextForm.Format format = TextFormats.of(type);
    return format == null ? null : new TextForm(format);
  }
}
