package dev.sealant.internal.token;

import dev.sealant.internal.report.Finding;

/** Ends a read at once: the input is past a limit, and reading on would defeat it. */
public final class LimitPassed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Finding finding;

  public LimitPassed(Finding finding) {
    super(finding.rule(), null, false, false);
    this.finding = finding;
  }

  public Finding finding() {
    return finding;
  }
}
