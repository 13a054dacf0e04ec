package dev.sealant.internal.message;

import dev.sealant.MessageTemplates;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Where templates come from: the user's in a locale, and behind them Sealant's English. */
public record Wording(MessageTemplates templates, Locale locale) implements Serializable {
  public static final Wording ENGLISH = new Wording(new FixedTemplates(Map.of()), Locale.ROOT);

  private static final String PREFIX = "sealant.";

  public Wording {
    Objects.requireNonNull(templates, "templates");
    Objects.requireNonNull(locale, "locale");
  }

  /** Whether the application has set neither templates nor a locale. */
  @SuppressWarnings("ReferenceEquality") // Any other is made from this one, by a setting.
  public boolean isStandard() {
    return this == ENGLISH;
  }

  /** The same in another locale, with these templates ahead of its own. */
  public Wording with(MessageTemplates first, Locale other) {
    Objects.requireNonNull(first, "templates");
    return new Wording(
        (key, in) -> {
          String template = find(first, key, in);
          return template != null ? template : templates.template(key, in);
        },
        other);
  }

  String template(Phrase phrase) {
    String own = usersTemplate(phrase);
    if (own != null) {
      return own;
    }
    String key = Objects.requireNonNullElse(phrase.variant(), phrase.key());
    String template = phrase.fallback() != null ? phrase.fallback() : Bundled.BY_KEY.get(key);
    return Objects.requireNonNull(template, key);
  }

  @Nullable String usersTemplate(Phrase phrase) {
    String variant = phrase.variant() == null ? null : usersTemplate(PREFIX + phrase.variant());
    return variant != null ? variant : usersTemplate(PREFIX + phrase.key());
  }

  @Nullable String usersTemplate(String key) {
    return find(templates, key, locale);
  }

  /** A Spring message source can be set to answer an unknown key with the key itself. */
  private static @Nullable String find(MessageTemplates templates, String key, Locale locale) {
    String template = templates.template(key, locale);
    return key.equals(template) ? null : template;
  }

  /** A class of its own, so that the file is read only when the first message is needed. */
  private static final class Bundled {
    static final Properties TEMPLATES = new Properties();

    /** The same without the prefix, so that a look-up makes no string. */
    static final Map<String, String> BY_KEY = new HashMap<>();

    static {
      String name = "/dev/sealant/messages.properties";
      try (InputStream in = Objects.requireNonNull(Wording.class.getResourceAsStream(name), name)) {
        TEMPLATES.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      for (String key : TEMPLATES.stringPropertyNames()) {
        BY_KEY.put(key.substring(PREFIX.length()), TEMPLATES.getProperty(key));
      }
    }
  }
}
