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
}
