package dev.sealant.internal.read.collection;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds what a sorted set or map would lose: {@code 1.0} and {@code 1.00} are one to it. */
public final class SortedRepeats {
  private final Set<Object> seen = new TreeSet<>();

  boolean isRepeat(@Nullable Object item) {
    try {
      return item != null && !seen.add(item);
    } catch (RuntimeException e) {
      // It cannot be compared, which is reported when the sorted container refuses it.
      return false;
    }
  }
}
