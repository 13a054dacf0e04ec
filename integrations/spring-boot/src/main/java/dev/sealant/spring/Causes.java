package dev.sealant.spring;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks through the layers in which Spring and Jackson wrap a failure. */
final class Causes {
  /** A chain of causes can be a loop. */
  private static final int DEEPEST = 20;

  private Causes() {}

  /** The failure itself or its nearest cause that is of this type. */
  static <T> Optional<T> find(Throwable failure, Class<T> type) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
