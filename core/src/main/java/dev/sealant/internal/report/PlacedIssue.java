package dev.sealant.internal.report;

import dev.sealant.Issue;
import dev.sealant.MessageTemplates;
import dev.sealant.internal.message.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  public String rule() {
    return finding.rule();
  }

  @Override
  public Map<String, Object> arguments() {
    return finding.arguments();
  }

  @Override
  public Issue localized(Locale locale) {
    return in(new Wording(finding.wording().templates(), locale));
  }

  @Override
  public Issue localized(Locale locale, MessageTemplates templates) {
    return in(finding.wording().with(templates, locale));
  }

  private Issue in(Wording wording) {
    return new PlacedIssue(finding.in(wording), pointer, line, column);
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
