package dev.sealant.internal.token;

import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.LimitMessages;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The memory and the work that one read may take.
 *
 * <p>A model's own code may copy a value, into a tree for example, and have the mapper read the
 * copy. Such a read has a cursor of its own, but it gets only the memory that the read around it
 * has left. The thread is all that the two have in common, so that is where the link is kept.
 */
public final class Budget {
  /** What a token is taken to cost, on the tape or in a value that the mapper made of it. */
  public static final int TOKEN_BYTES = 24;

  private static final long FREE_COPIED_TOKENS = 20_000;
  private static final long COPIES_PER_LEVEL = 8;
  private static final long[] NO_LEVELS = {};

  private static final ThreadLocal<@Nullable Budget> ENCLOSING = new ThreadLocal<>();

  private final Budget root;

  /** 0 for the document, 1 for a copy of a part of it, 2 for a copy of that copy, and so on. */
  private final int level;

  /** The budget whose limit this one runs into first. */
  private final Budget limiting;

  private final long maxBytes;
  private final long ownBytes;
  private long bytes;
  private long tokens;

  // These count only in the root.
  private long[] tokensByLevel = NO_LEVELS;
  private int copies;

  private @Nullable LimitPassed passed;

  private Budget(long maxBytes, @Nullable Budget outer) {
    long left = outer == null ? Long.MAX_VALUE : outer.roomForCopy();

    this.root = outer == null ? this : outer.root;
    this.level = outer == null ? 0 : outer.level + 1;
    this.limiting = outer != null && left < maxBytes ? outer.limiting : this;
    this.maxBytes = maxBytes;
    this.ownBytes = Math.min(maxBytes, left);
  }

  /** For a read that starts now on this thread, perhaps inside another. */
  static Budget of(Limits limits) {
    Budget budget = new Budget(limits.heldBytes(), ENCLOSING.get());
    budget.root.copies++;

    return budget;
  }

  /** For tokens that the program itself made. */
  static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, null);
  }

  /** A copy of a copy is made while the first is still in memory, so that counts too. */
  private long roomForCopy() {
    return room() - (level == 0 ? 0 : tokens * TOKEN_BYTES);
  }

  long room() {
    return ownBytes - bytes;
  }

  public void hold(long more) {
    bytes += more;
    if (bytes > ownBytes) {
      throw pass(LimitMessages.tooMuchHeld(limiting.maxBytes), limiting == root);
    }
  }

  public void release(long fewer) {
    bytes -= fewer;
  }

  /**
   * Counts tokens that the model's code may copy. A few copies at each level of a document are
   * fair. Copying for each variant of each level takes exponential time, and ends here.
   */
  public void offer(long count) {
    tokens += count;
    if (level > 1) {
      if (level >= root.tokensByLevel.length) {
        root.tokensByLevel = Arrays.copyOf(root.tokensByLevel, 2 * level);
      }
      root.tokensByLevel[level] += count;
      long size = root.tokens + root.bytes / TOKEN_BYTES;
      if (root.tokensByLevel[level] > FREE_COPIED_TOKENS + COPIES_PER_LEVEL * size) {
        throw pass(LimitMessages.copiedTooOften(), true);
      }
      hold(0);
    }
    throwIfPassed();
  }

  /** Counts a string, which may itself be JSON. */
  void offerText(int length) {
    tokens += level == 0 ? length : 0;
  }

  private LimitPassed pass(Finding finding, boolean wholeRead) {
    LimitPassed failure = new LimitPassed(finding);
    if (wholeRead) {
      root.passed = failure;
    }
    return failure;
  }

  /** Ends the read if it has passed a limit, even though the model's code has caught that. */
  public void throwIfPassed() {
    if (root.passed != null) {
      throw root.passed;
    }
  }

  /** A number that changes whenever a copy is read. */
  public int copies() {
    return root.copies;
  }

  /** Makes the reads that start on this thread part of this one, until {@link #exit}. */
  public @Nullable Budget enter() {
    Budget previous = ENCLOSING.get();
    ENCLOSING.set(this);
    return previous;
  }

  /** Takes what {@link #enter} returned. */
  public void exit(@Nullable Budget previous) {
    ENCLOSING.set(previous);
  }
}
