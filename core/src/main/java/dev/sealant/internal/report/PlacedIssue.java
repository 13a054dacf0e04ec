package dev.sealant.internal.report;

import dev.sealant.Issue;
import java.util.List;
import java.util.Optional;

/** The one implementation of {@link Issue}. */
record PlacedIssue(
    Finding finding, @Override String pointer, @Override int line, @Override int column)
    implements Issue {
  @Override
  public Issue.Code code() {
    return finding.code();
  }

  @Override
  public String message() {
    return finding.message();
  }

  @Override
  public List<String> expected() {
    return finding.expected();
  }

  @Override
  public Optional<String> suggestion() {
    return Optional.ofNullable(finding.suggestion());
  }

  @Override
  public String toString() {
    return Listing.line(this);
  }
}
