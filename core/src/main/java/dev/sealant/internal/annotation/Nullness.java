package dev.sealant.internal.annotation;

import java.lang.annotation.Annotation;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Nullness marks for types that state their nullness in another way, as Kotlin's do. */
public final class Nullness {
  public static final Annotation NULLABLE = markOf(0);
  public static final Annotation NON_NULL = markOf(1);

  /** An annotation's instance can only be taken from where it is used. */
  private record Marked(@Nullable Object nullable, @NonNull Object nonNull) {}

  private Nullness() {}

  private static Annotation markOf(int component) {
    return Marked.class.getRecordComponents()[component].getAnnotatedType().getAnnotations()[0];
  }
}
