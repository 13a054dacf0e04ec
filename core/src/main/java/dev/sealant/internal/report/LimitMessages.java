package dev.sealant.internal.report;

import dev.sealant.Issue;
import dev.sealant.internal.message.Phrase;

/** The findings for input that is past a limit. */
public final class LimitMessages {
  private static final String ISSUES_TOO_LARGE = "limit.issueSize";

  private LimitMessages() {}

  public static Finding tooDeep(int depth) {
    return limit(Phrase.of("limit.depth").argument("max", depth));
  }

  public static Finding stackExhausted() {
    return limit(Phrase.of("limit.stack"));
  }

  public static Finding tooManyIssues(int count) {
    return limit(Phrase.of("limit.issues").argument("max", count));
  }

  public static Finding tooMuchHeld(long bytes) {
    return limit(Phrase.of("limit.buffer").argument("max", bytes));
  }

  public static Finding issuesTooLarge() {
    return limit(Phrase.of(ISSUES_TOO_LARGE));
  }

  static boolean isAboutTheSizeOfIssues(Finding finding) {
    return finding.rule().equals(ISSUES_TOO_LARGE);
  }

  public static Finding alias() {
    return limit(Phrase.of("limit.alias"));
  }

  public static Finding untypedText() {
    return limit(Phrase.of("limit.untyped"));
  }

  public static Finding copiedTooOften() {
    return limit(Phrase.of("limit.copies"));
  }

  public static Finding numberTooLong(int digits) {
    return limit(Phrase.of("limit.digits").argument("max", digits));
  }

  public static Finding tooManyCollisions() {
    return limit(Phrase.of("limit.collisions"));
  }

  public static Finding limit(Phrase phrase) {
    return Finding.of(Issue.Code.LIMIT, phrase);
  }
}
