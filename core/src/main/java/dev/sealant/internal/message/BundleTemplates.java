package dev.sealant.internal.message;

import dev.sealant.MessageTemplates;
import java.io.Serializable;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The templates of a resource bundle, which need not exist. */
public record BundleTemplates(String baseName) implements MessageTemplates, Serializable {
  /** A client chooses the locale, so there is no end to them. */
  private static final int MOST_CACHED = 256;

  /** {@link ResourceBundle} has a cache too, but throws each time for a bundle that is missing. */
  private static final Map<ClassLoader, Map<String, Optional<ResourceBundle>>> CACHE =
      Collections.synchronizedMap(new WeakHashMap<>());

  public BundleTemplates {
    Objects.requireNonNull(baseName, "baseName");
  }

  @Override
  public @Nullable String template(String key, Locale locale) {
    return bundle(locale)
        .filter(bundle -> bundle.containsKey(key))
        .map(bundle -> bundle.getString(key))
        .orElse(null);
  }

  /** Whether the bundle has a file for this locale's language, and it is not English. */
  boolean isTranslatedInto(Locale locale) {
    return bundle(locale)
        .map(bundle -> bundle.getLocale().getLanguage())
        .filter(language -> !language.isEmpty() && !language.equals("en"))
        .isPresent();
  }

  private Optional<ResourceBundle> bundle(Locale locale) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context != null ? context : ClassLoader.getSystemClassLoader();
    Map<String, Optional<ResourceBundle>> cache =
        CACHE.computeIfAbsent(loader, unused -> new ConcurrentHashMap<>());
    if (cache.size() > MOST_CACHED) {
      cache.clear();
    }
    return cache.computeIfAbsent(baseName + "_" + locale, unused -> load(locale, loader));
  }

  private Optional<ResourceBundle> load(Locale locale, ClassLoader loader) {
    try {
      ResourceBundle bundle = ResourceBundle.getBundle(baseName, locale, loader);
      String language = bundle.getLocale().getLanguage();
      if (language.isEmpty() || language.equals(locale.getLanguage())) {
        return Optional.of(bundle);
      }
      // The JDK fell back on the machine's language, which the reader may not know.
      return locale.equals(Locale.ROOT) ? Optional.empty() : load(Locale.ROOT, loader);
    } catch (MissingResourceException e) {
      return Optional.empty();
    }
  }
}
