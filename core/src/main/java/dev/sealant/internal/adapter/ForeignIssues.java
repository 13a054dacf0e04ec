package dev.sealant.internal.adapter;

import dev.sealant.Issue;
import java.util.List;

/** Why the mapper could not read a value. The pointers start at that value. */
public final class ForeignIssues extends Exception {
  private static final long serialVersionUID = 1L;

  private final Issue[] issues;

  public ForeignIssues(List<Issue> issues) {
    super(null, null, false, false);
    this.issues = issues.toArray(new Issue[0]);
  }

  public List<Issue> issues() {
    return List.of(issues);
  }
}
