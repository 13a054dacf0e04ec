package dev.sealant.cli;

import dev.sealant.Checked;
import dev.sealant.Issue;
import java.util.Locale;

/** Counts outcomes, and says the count. */
final class Tally {
  private long valid;
  private long invalid;
  private long issues;

  private boolean startsMalformed;

  void add(Checked<?> checked) {
    if (total() == 0) {
      startsMalformed =
          checked.issues().stream().anyMatch(issue -> issue.code() == Issue.Code.MALFORMED_JSON);
    }
    valid += checked.isValid() ? 1 : 0;
    invalid += checked.isValid() ? 0 : 1;
    issues += checked.issues().size();
  }

  long total() {
    return valid + invalid;
  }

  /** Whether these lines look like the pieces of one document. */
  boolean looksLikeOneDocument() {
    return startsMalformed && invalid > Math.max(1, valid);
  }

  boolean allValid() {
    return invalid == 0;
  }

  /** Such as "3 lines: 2 valid, 1 invalid (4 issues)". */
  String describe(String unit) {
    String counts =
        String.format(
            Locale.ROOT, "%s: %,d valid, %,d invalid", count(total(), unit), valid, invalid);
    return allValid() ? counts : counts + " (" + count(issues, "issue") + ")";
  }

  static String count(long count, String unit) {
    return String.format(Locale.ROOT, "%,d %s%s", count, unit, count == 1 ? "" : "s");
  }
}
