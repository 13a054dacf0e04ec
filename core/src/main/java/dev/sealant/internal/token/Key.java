package dev.sealant.internal.token;

import org.jspecify.annotations.Nullable;

/** A key or a string that is known ahead, so that an adapter need encode it only once. */
public final class Key {
  public final String text;

  /**
   * The text as an adapter last encoded it for its parser or generator. Threads share it without a
   * lock, so it must be safe to publish by a race.
   */
  public @Nullable Object encoded;

  public Key(String text) {
    // Jackson 2 interns the keys that it reads, so most comparisons end at identity.
    this.text = text.intern();
  }
}
