package dev.sealant;

import dev.sealant.internal.message.BundleTemplates;
import dev.sealant.internal.message.FixedTemplates;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Your own words for issues, in any language.
 *
 * <pre>{@code
 * // messages_de.properties: sealant.required=Der Schlüssel {key} fehlt.
 * SealantModule.builder().messages(MessageTemplates.bundle("messages")).build();
 *
 * String german = issue.localized(Locale.GERMAN).message();
 * }</pre>
 *
 * <p>An issue's template has the key {@code "sealant." + issue.rule()}, and may name the issue's
 * {@link Issue#arguments() arguments} in braces. {@code dev/sealant/messages.properties} in the jar
 * lists every key, with the English that is used where you give no template. The keys in a Jakarta
 * constraint's message, as in {@code message = "{order.id.size}"}, are looked up here too.
 *
 * <p>It is called from any thread. A mapper is serializable only if its templates are.
 */
@FunctionalInterface
public interface MessageTemplates {
  /** Returns the template for a key, or null if there is none. */
  @Nullable String template(String key, Locale locale);

  /**
   * Returns the templates of a resource bundle, which the thread's context class loader finds. A
   * language that the bundle lacks gets the base bundle, whatever the machine's locale is.
   */
  static MessageTemplates bundle(String baseName) {
    return new BundleTemplates(baseName);
  }

  /** Returns these templates, by key, for every locale. */
  static MessageTemplates of(Map<String, String> templates) {
    return new FixedTemplates(Map.copyOf(templates));
  }
}
