package dev.sealant.internal.read.collection;

import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.token.LimitPassed;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Watches a hash table that a stranger fills. The JDK keeps colliding strings or numbers of one
 * class in a tree. Records, lists, dates and a mix of classes it can only search one by one, which
 * takes quadratic time.
 */
final class HashCollisionGuard {
  private static final int UNWATCHED = 512;
  private static final int MOST_WITH_ONE_HASH = 512;

  private int count;
  private @Nullable Class<?> comparable;
  private boolean mixed;
  private @Nullable Map<Integer, Integer> hashes;

  void count(@Nullable Object key) {
    if (key instanceof String || key instanceof Number) {
      mixed |= comparable != null && comparable != key.getClass();
      comparable = key.getClass();
    } else {
      mixed = true;
    }
    if (++count <= UNWATCHED || !mixed) {
      return;
    }
    if (hashes == null) {
      hashes = new HashMap<>();
    }
    if (hashes.merge(Objects.hashCode(key), 1, Integer::sum) > MOST_WITH_ONE_HASH) {
      throw new LimitPassed(LimitMessages.tooManyCollisions());
    }
  }
}
