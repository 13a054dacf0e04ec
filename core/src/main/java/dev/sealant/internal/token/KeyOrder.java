package dev.sealant.internal.token;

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

  /** Of the keys, this many are expected in order, and then the end. */
  public KeyOrder(Keys keys, int inOrder) {
    this.keys = keys;
    this.next = new int[keys.size() + 1];
    for (int i = 0; i < next.length; i++) {
      next[i] = i < inOrder ? i : keys.size();
    }
  }

  /** The index of the likeliest key after this one; past the last, if the end is likeliest. */
  int after(int previous) {
    return next[previous + 1];
  }

  void missed(int previous, int actual) {
    if (actual >= 0 && ThreadLocalRandom.current().nextInt(MISSES_PER_LESSON) == 0) {
      next[previous + 1] = actual;
    }
  }
}
