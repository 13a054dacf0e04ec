package dev.sealant.internal.adapter;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * The types that a module may touch.
 *
 * @param optIn whether it takes from its mapper only the types that ask for it
 */
public record Scope(
    List<String> packages,
    List<String> excludedPackages,
    Set<Class<?>> included,
    Set<Class<?>> excluded,
    boolean optIn)
    implements Serializable {
  public boolean allows(Class<?> type) {
    if (excluded.contains(type)) {
      return false;
    }
    return included.contains(type)
        || ((packages.isEmpty() || within(type, packages)) && !within(type, excludedPackages));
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
