package dev.sealant.schema.internal.validate;

import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.scalar.TextFormats;
import dev.sealant.schema.internal.export.Dialect;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Knows the reader's text formats by their exported patterns, which are no use in a message. */
final class KnownFormats {
  private static final Map<String, TextForm.Format> BY_PATTERN = byPattern();

  private KnownFormats() {}

  static TextForm.@Nullable Format of(Subschema schema) {
    return schema.get("pattern") instanceof String pattern ? BY_PATTERN.get(pattern) : null;
  }

  private static Map<String, TextForm.Format> byPattern() {
    Map<String, TextForm.Format> formats = new HashMap<>();
    for (TextForm.Format format : TextFormats.withPattern()) {
      String portable = PortablePattern.of(Objects.requireNonNull(format.pattern())).orElseThrow();
      formats.put(Dialect.JSON_SCHEMA.anchored(portable), format);
    }
    return formats;
  }
}
