package dev.sealant.internal.adapter;

import java.util.List;
import java.util.Map;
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

  /**
   * A class and the subtypes that the mapper knows of it, each with the names that it was given.
   */
  Map<Class<?>, List<String>> subtypes(Class<?> base);

  /**
   * Whether a module has made this a type that holds one value or none, as {@code JsonNullable}.
   */
  boolean isReference(Class<?> type);

  /** The key of a property that has no annotation, by the naming strategy for its class. */
  String keyOf(Class<?> owner, String javaName);
}
