package dev.sealant.internal.token;

import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Guesses which key comes next, so that the parser can match it in place instead of looking it up.
 * It starts from the declared order, and drifts towards the order that senders really use.
 *
 * <p>Threads share it without a lock: a stale guess is only a slower read. It learns from few of
 * its misses, so that keys in random order don't keep the threads writing to it.
 */
public final class KeyOrder {
  /** What stands before the first key. */
  public static final int START = Keys.UNKNOWN;

  private static final int MISSES_PER_LESSON = 128;

  public final Keys keys;
  private final int[] next;

  public KeyOrder(Keys keys) {
    this.keys = keys;
    this.next = new int[keys.size() + 1];
    for (int i = 0; i < keys.size(); i++) {
      next[i] = i;
    }
  }

  /** Whether to learn from a guess that has missed. */
  public static boolean isLesson() {
    return ThreadLocalRandom.current().nextInt(MISSES_PER_LESSON) == 0;
  }

  /**
   * Moves a source to the next key of an object, or to its end.
   *
   * @param previous the index of the key before it, or {@link #START}
   * @return the key's index, {@link Keys#UNKNOWN} or {@link Keys#END}
   */
  public int next(Source source, int previous) throws IOException {
    int expected = next[previous + 1];
    if (expected == keys.size()) {
      source.next();
    } else if (source.nextKeyIs(keys.key(expected))) {
      return expected;
    }
    return missed(source, previous);
  }

  /** As {@link #next}, for a source that has been moved and is not at the likeliest key. */
  private int missed(Source source, int previous) throws IOException {
    int index = source.findKey(keys);
    if (index >= 0 && isLesson()) {
      next[previous + 1] = index;
    }
    return index;
  }
}
