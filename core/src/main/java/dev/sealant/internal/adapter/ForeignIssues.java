package dev.sealant.internal.adapter;

import dev.sealant.internal.report.Fault;
import java.util.List;

/** Why the mapper could not read a value. The pointers start at that value. */
public final class ForeignIssues extends Exception {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // It never leaves the read.
  private final List<Fault> faults;

  /** There are no faults if only a verdict was asked for. */
  public ForeignIssues(List<Fault> faults) {
    super(null, null, false, false);
    this.faults = faults;
  }

  public List<Fault> faults() {
    return faults;
  }
}
