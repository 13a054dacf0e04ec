package dev.sealant.internal.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks through the layers in which frameworks and Jackson wrap a failure. */
public final class Causes {
  /** A chain of causes can be a loop. */
  private static final int DEEPEST = 20;

  private Causes() {}

  /** The failure and its causes, from the outermost. */
  public static List<Throwable> of(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST).toList();
  }

  /** The failure itself or its nearest cause that is of this type. */
  public static <T> Optional<T> find(Throwable failure, Class<T> type) {
    return of(failure).stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
