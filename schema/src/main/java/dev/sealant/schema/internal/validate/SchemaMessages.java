package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.rule.Rule;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The wording for faults that only a schema can have. All others are in the reader's words. */
final class SchemaMessages {
  private static final Pattern ANY = Pattern.compile("");
  private static final Map<String, String> FORMATS =
      Map.of(
          "date", "a date like 2024-01-31",
          "time", "a time like 09:30:00Z",
          "date-time", "a date and time like 2024-01-31T09:30:00Z",
          "duration", "a duration like PT15M",
          "uuid", "a UUID",
          "uri", "an absolute URI",
          "uri-reference", "a URI",
          "email", "an email address");

  private SchemaMessages() {}

  static Finding wrongFormat(String format, Found found) {
    String expected = FORMATS.getOrDefault(format, "a string in the format " + Echo.quoted(format));
    return format.equals("email")
        ? breach(expected, found)
        : Messages.DEFAULT.wrongFormat(
            new TextForm.Format(
                String.class, expected, format, null, text -> text, String::valueOf),
            found);
  }

  static Finding wrongPattern(String pattern, Found found) {
    return pattern.equals("[^\\x00-\\x20]")
        ? Messages.DEFAULT.breach(new Rule.NotBlank(null), found, 0)
        : breach(
            "a string that matches "
                + Echo.escaped(pattern.replace(PortablePattern.END + "$", "$"), 200),
            found);
  }

  static Finding noMultiple(String factor, Found found) {
    return breach("a multiple of " + factor, found);
  }

  static Finding notAllowed(Found found) {
    return breach("a value that the schema doesn't rule out", found);
  }

  static Finding noneContained() {
    return Finding.of(
        Issue.Code.CONSTRAINT, "no element fits the schema that at least one of them must fit.");
  }

  static Finding ambiguous(List<String> variants) {
    String names = Echo.escaped(String.join(", ", new LinkedHashSet<>(variants)), 200);
    return Finding.of(
        Issue.Code.NO_MATCH,
        "this fits " + variants.size() + " variants (" + names + "), and must fit exactly one.");
  }

  private static Finding breach(String expected, Found found) {
    return Messages.DEFAULT.breach(new Rule.Regex(ANY, expected, null, null), found, 0);
  }
}
