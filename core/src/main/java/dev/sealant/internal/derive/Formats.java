package dev.sealant.internal.derive;

import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.model.TextForm;
import java.time.Instant;

/** What {@code @JsonFormat} asks for. */
final class Formats {
  private Formats() {}

  static boolean ignoresCase(Marks marks) {
    Mark format = marks.jackson("JsonFormat");
    return format != null
        && format.texts("with").stream()
            .anyMatch(feature -> feature.startsWith("ACCEPT_CASE_INSENSITIVE"));
  }

  /** Whether a component's format asks for something that only Jackson does. */
  static boolean isJacksons(Mark format, TypeUse component, Deriver deriver) {
    if (!format.list("with").isEmpty()
        || !format.list("without").isEmpty()
        || format.text("lenient").equals("TRUE")) {
      return true;
    }
    Class<?> raw = ContainerTypes.innermost(component).raw();
    String shape = format.text("shape");
    boolean asText = shape.equals("ANY") || shape.equals("STRING");
    if (TextFormats.isTime(raw)) {
      return !asText
          || (format.text("pattern").isEmpty()
              && !format.text("timezone").startsWith("##")
              && raw != Instant.class);
    } else if (raw.isRecord() && shape.equals("ARRAY")) {
      return deriver.familyOf(raw) != null;
    }
    return !format.text("pattern").isEmpty()
        || !(shape.equals("ANY")
            || (asText && (raw.isEnum() || Scalars.of(raw) instanceof TextForm)));
  }
}
