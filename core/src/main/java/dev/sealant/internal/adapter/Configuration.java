package dev.sealant.internal.adapter;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a mapper's configuration alone tells: enough to say which types the module owns. */
public interface Configuration {
  Settings settings();

  /** The class whose annotations are mixed into this one. */
  @Nullable Class<?> mixIn(Class<?> type);

  /** Whether the mapper adds class names to values of this type by its own default typing. */
  boolean typesByDefault(Class<?> type);

  /** The names under which a class is registered with the mapper as a subtype. */
  List<String> registeredNames(Class<?> base, Class<?> subtype);
}
