package dev.sealant.internal.rule;

import dev.sealant.internal.message.Phrase;

/** A rule gives up on a value, because checking it would take too long. */
public final class TooCostly extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Phrase limit;

  TooCostly(Phrase limit) {
    super(limit.key(), null, false, false);
    this.limit = limit;
  }

  /** The message of the {@code limit} issue. */
  public Phrase limit() {
    return limit;
  }
}
