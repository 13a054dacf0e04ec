package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;

/**
 * What stood in the input.
 *
 * @param text a scalar's text; empty for an object or array
 */
public record Found(Kind kind, String text) {
  public static Found of(String string) {
    return new Found(Kind.STRING, string);
  }
}
