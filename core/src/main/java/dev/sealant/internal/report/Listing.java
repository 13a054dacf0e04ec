package dev.sealant.internal.report;

import dev.sealant.Issue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Issues as text, and as the members of a JSON object. */
public final class Listing {
  private static final int POINTER_LENGTH = 200;

  /** Enough for the codes of all countries or currencies. */
  private static final int MOST_EXPECTED = 256;

  private Listing() {}

  /** A heading, then one issue a line. */
  public static String of(String subject, List<Issue> issues) {
    StringBuilder text = new StringBuilder().append(issues.size());
    text.append(issues.size() == 1 ? " issue in " : " issues in ").append(subject).append(':');
    for (Issue issue : issues) {
      text.append("\n  ").append(line(issue));
    }
    return text.toString();
  }

  static String line(Issue issue) {
    String line = issue.line() > 0 ? " (line " + issue.line() + ")" : "";
    return pointer(issue) + line + ": " + issue.message();
  }

  /** The pointer, safe to print. */
  public static String pointer(Issue issue) {
    return issue.pointer().isEmpty() ? "(root)" : Echo.escaped(issue.pointer(), POINTER_LENGTH);
  }

  /** The JSON form of an issue, without the parts that it doesn't have. */
  public static Map<String, Object> members(Issue issue) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("pointer", issue.pointer());
    members.put("code", issue.code().toString());
    members.put("message", issue.message());
    members.put("line", issue.line());
    members.put("column", issue.column());
    if (!issue.expected().isEmpty()) {
      List<String> expected = issue.expected();
      members.put("expected", expected.subList(0, Math.min(expected.size(), MOST_EXPECTED)));
      if (expected.size() > MOST_EXPECTED) {
        members.put("expectedCount", expected.size());
      }
    }
    issue.suggestion().ifPresent(suggestion -> members.put("suggestion", suggestion));
    members.put("rule", issue.rule());
    if (!issue.arguments().isEmpty()) {
      members.put("arguments", issue.arguments());
    }
    return members;
  }
}
