package dev.sealant.internal.adapter;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the uses of a type, and makes its fast path once it is hot. Threads race on the count,
 * which need not be exact: at worst a fast path is made twice, and it has no state.
 */
public final class WarmUp<T> {
  private final FastPaths mode;
  private final Supplier<@Nullable T> maker;
  private final int threshold;
  private long uses;
  private boolean over;

  /** The maker gives null for a type that can have no fast path. */
  public WarmUp(FastPaths mode, int usesUntilHot, Supplier<@Nullable T> maker) {
    this.mode = mode;
    this.maker = maker;
    this.threshold = mode.threshold(usesUntilHot);
  }

  /** Counts a use. It returns the fast path once, and the caller keeps that; else null. */
  public @Nullable T use() {
    if (over || mode == FastPaths.OFF || uses++ < threshold) {
      return null;
    }
    over = true;
    return mode.make(maker);
  }

  /** Counts further uses, for a type whose values differ much in size. */
  public void add(int more) {
    if (!over) {
      uses += more;
    }
  }
}
