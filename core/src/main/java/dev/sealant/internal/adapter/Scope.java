package dev.sealant.internal.adapter;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * The types that a module may touch.
 *
 * @param optIn whether it takes from its mapper only the types that ask for it
 * @param strict whether all that the engine reads is read strictly, beans too
 */
public record Scope(
    List<String> packages,
    List<String> excludedPackages,
    Set<Class<?>> included,
    Set<Class<?>> excluded,
    boolean optIn,
    List<String> includedPackages,
    boolean strict)
    implements Serializable {
  public boolean allows(Class<?> type) {
    if (excluded.contains(type)) {
      return false;
    }
    return includes(type)
        || ((packages.isEmpty() || within(type, packages)) && !within(type, excludedPackages));
  }

  /** Whether the builder has named a type or its package as the module's. */
  public boolean includes(Class<?> type) {
    return !excluded.contains(type)
        && (included.contains(type)
            || (within(type, includedPackages) && !within(type, excludedPackages)));
  }

  /** Whether the builder has named a type or its package as the mapper's. */
  public boolean excludes(Class<?> type) {
    return excluded.contains(type) || (within(type, excludedPackages) && !included.contains(type));
  }

  private static boolean within(Class<?> type, List<String> packages) {
    for (String name : packages) {
      if (type.getName().startsWith(name + ".")) {
        return true;
      }
    }
    return false;
  }
}
