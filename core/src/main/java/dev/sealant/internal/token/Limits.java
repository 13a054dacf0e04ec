package dev.sealant.internal.token;

import java.io.Serializable;

/**
 * How much a read may take.
 *
 * @param heldBytes the memory for input that is held until its variant is known
 */
public record Limits(int depth, int issues, long heldBytes) implements Serializable {
  /** For tokens that the program itself made. */
  public static final Limits NONE = new Limits(1 << 20, Integer.MAX_VALUE, Long.MAX_VALUE);

  public static final Limits DEFAULT =
      new Limits(500, 100, Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 4));

  private static final long CHARACTERS_PER_ISSUE = 10_000;
  private static final long LEAST_ISSUE_CHARACTERS = 1_000_000;

  /** The most characters that the issues of one read may have in all. */
  public long issueCharacters() {
    return Math.max(LEAST_ISSUE_CHARACTERS, Math.min(issues * CHARACTERS_PER_ISSUE, heldBytes / 2));
  }

  /** The pointer for an issue that ends a read, or the root's if that one is too long to give. */
  public String ifShort(String pointer) {
    return pointer.length() > issueCharacters() / 2 ? "" : pointer;
  }
}
