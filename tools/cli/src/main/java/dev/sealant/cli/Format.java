package dev.sealant.cli;

import java.util.Locale;

/** Whom the output is for. */
enum Format {
  TEXT,
  JSON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
