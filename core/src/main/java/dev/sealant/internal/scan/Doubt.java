package dev.sealant.internal.scan;

/** Ends a scan: the text is malformed, past a limit, or of a kind that parsers disagree on. */
public final class Doubt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Doubt() {
    super(null, null, false, false);
  }
}
