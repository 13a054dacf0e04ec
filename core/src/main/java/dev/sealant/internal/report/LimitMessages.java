package dev.sealant.internal.report;

import dev.sealant.Issue;

/** The wording for input that is past a limit. */
public final class LimitMessages {
  private LimitMessages() {}

  public static Finding tooDeep(int depth) {
    return limit("the input is nested more than " + depth + " levels deep.");
  }

  public static Finding stackExhausted() {
    return limit("the input is nested too deeply to read.");
  }

  public static Finding tooManyIssues(int count) {
    return limit(
        "there are more than "
            + Phrases.count(count, "issue")
            + "; the rest of the input was not checked.");
  }

  public static Finding tooMuchHeld(long bytes) {
    return limit(
        "more than "
            + bytes
            + " bytes had to be held before the variant was known. Send the tag first.");
  }

  public static Finding numberTooLong(int digits) {
    return limit("this number would have more than " + digits + " digits if it were written out.");
  }

  public static Finding patternTooCostly() {
    return limit("this string is too long or too costly to check against its pattern.");
  }

  public static Finding tooManyCollisions() {
    return limit("too many keys or elements have the same hash code.");
  }

  private static Finding limit(String message) {
    return Finding.of(Issue.Code.LIMIT, message);
  }
}
