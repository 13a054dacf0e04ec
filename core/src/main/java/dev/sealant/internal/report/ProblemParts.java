package dev.sealant.internal.report;

import dev.sealant.Issue;
import dev.sealant.internal.message.Phrase;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The parts of an RFC 9457 body, the same in Spring and outside it. */
public final class ProblemParts {
  private ProblemParts() {}

  /** One entry of {@code errors}. */
  public static Map<String, Object> error(Issue issue) {
    // A pointer can't lead into text that is not JSON.
    String detail =
        issue.code() == Issue.Code.MALFORMED_JSON && issue.line() > 0
            ? Phrase.of("problem.place")
                .argument("line", issue.line())
                .argument("column", issue.column())
                .part("message", issue.message())
                .render(Finding.of(issue).wording())
            : issue.message();
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("pointer", issue.pointer());
    error.put("code", issue.code().toString());
    error.put("detail", detail);
    error.put("rule", issue.rule());
    error.put("arguments", issue.arguments());
    return error;
  }

  /**
   * The count of these issues, in the language of the first.
   *
   * @param part {@code body}, {@code parameters} or {@code request}
   */
  public static String detail(String part, List<Issue> issues) {
    return Phrase.of("problem." + part)
        .argument("count", issues.size())
        .render(Finding.of(issues.get(0)).wording());
  }

  /** Maps, lists, strings, numbers and booleans as JSON text. */
  public static String json(Object value) {
    if (value instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .map(member -> json(member.getKey()) + ":" + json(member.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof List<?> items) {
      return items.stream().map(ProblemParts::json).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    StringBuilder text = new StringBuilder("\"");
    for (int unit : value.toString().chars().toArray()) {
      if (unit < ' ' || Character.isSurrogate((char) unit)) {
        text.append("\\u").append(HexFormat.of().toHexDigits((char) unit));
      } else {
        text.append(unit == '"' || unit == '\\' ? "\\" : "").append((char) unit);
      }
    }
    return text.append('"').toString();
  }
}
