package dev.sealant.internal.read.update;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Updates a container with one that has been read and checked, in the way that Jackson does. */
final class ContainerMerge {
  private ContainerMerge() {}

  /**
   * Adds to a collection or an array, and merges into a map and the containers in it. Any other
   * value is replaced.
   */
  @SuppressWarnings("unchecked") // Both are of the type that was read.
  static @Nullable Object merge(@Nullable Object old, @Nullable Object read) {
    if (old instanceof Map<?, ?> && read instanceof Map<?, ?> entries) {
      Map<Object, @Nullable Object> map = (Map<Object, @Nullable Object>) old;
      entries.forEach((key, value) -> map.put(key, merge(map.get(key), value)));
      return map;
    } else if (old instanceof Collection<?> && read instanceof Collection<?> items) {
      ((Collection<Object>) old).addAll(items);
      return old;
    } else if (old != null && read != null && isList(old) && isList(read)) {
      int kept = Array.getLength(old);
      int added = Array.getLength(read);
      Object both = Array.newInstance(read.getClass().getComponentType(), kept + added);
      System.arraycopy(old, 0, both, 0, kept);
      System.arraycopy(read, 0, both, kept, added);
      return both;
    }
    return read;
  }

  /** Bytes are one string in JSON. */
  private static boolean isList(Object value) {
    return value.getClass().isArray() && !(value instanceof byte[]);
  }
}
