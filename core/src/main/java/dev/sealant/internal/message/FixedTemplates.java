package dev.sealant.internal.message;

import dev.sealant.MessageTemplates;
import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The same templates for every locale. */
public record FixedTemplates(Map<String, String> templates)
    implements MessageTemplates, Serializable {
  @Override
  public @Nullable String template(String key, Locale locale) {
    return templates.get(key);
  }
}
