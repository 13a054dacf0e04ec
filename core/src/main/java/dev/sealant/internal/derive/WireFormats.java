package dev.sealant.internal.derive;

import dev.sealant.Epoch;
import dev.sealant.Stringified;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.scalar.EpochForms;
import dev.sealant.internal.scalar.Scalars;
import java.lang.annotation.Annotation;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotations that change how a value is spelt: as a number of seconds, or inside a string. */
final class WireFormats {
  private WireFormats() {}

  /** The form of a time that is a number; null for any other value. */
  static @Nullable Form epoch(Class<?> type, Annotations annotations) {
    Epoch epoch = annotations.get(Epoch.class);
    if (epoch != null) {
      return EpochForms.whole(type, epoch.value());
    }
    return type == Instant.class && annotations.jackson().shape() == FormatSpec.Shape.NUMBER
        ? EpochForms.decimal(type)
        : null;
  }

  /** A number or boolean with its constraints, in a string if {@code @JsonFormat} says so. */
  static Form quoted(Form form, TypeUse type, boolean reads) {
    Annotations annotations = new Annotations(type.annotations());
    Form scalar = Scalars.of(type.raw());
    boolean quotable =
        scalar instanceof NumberForm
            || scalar instanceof BooleanForm
            || (annotations.get(Epoch.class) != null && EpochForms.isPointInTime(type.raw()));
    return quotable && annotations.jackson().shape() == FormatSpec.Shape.STRING
        ? new StringifiedForm(
            form, reads ? StringifiedForm.Mode.SCALAR_OR_UNQUOTED : StringifiedForm.Mode.SCALAR)
        : form;
  }

  /** What a {@link Stringified} value holds; null if it is none. */
  static @Nullable TypeUse stringified(TypeUse type) {
    List<Annotation> others =
        type.annotations().stream().filter(each -> !(each instanceof Stringified)).toList();
    return others.size() == type.annotations().size() ? null : type.withAnnotations(others);
  }
}
