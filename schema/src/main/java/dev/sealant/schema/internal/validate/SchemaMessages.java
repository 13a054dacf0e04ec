package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.message.Phrase;
import dev.sealant.internal.message.Text;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Finding;
import dev.sealant.internal.report.Found;
import dev.sealant.internal.report.Messages;
import dev.sealant.internal.rule.NotBlankRule;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** The findings for faults that only a schema can have. All others are the reader's. */
final class SchemaMessages {
  private static final Map<String, String> FORMATS =
      Map.of(
          "date", "format.date",
          "time", "format.schema.time",
          "date-time", "format.schema.date-time",
          "duration", "format.schema.duration",
          "uuid", "format.schema.uuid",
          "uri", "format.schema.uri",
          "uri-reference", "format.uri");

  private SchemaMessages() {}

  static Finding wrongFormat(String format, Found found) {
    if (format.equals("email")) {
      return breach(Phrase.of("email"), found);
    }
    Phrase expected =
        Phrase.of(FORMATS.getOrDefault(format, "format.schema.other"))
            .part("format", Echo.quoted(format));
    return Messages.DEFAULT.wrongFormat(expected, found, Text.EMPTY);
  }

  static Finding wrongPattern(String pattern, Found found) {
    return breach(
        NotBlankRule.isSchemaPattern(pattern)
            ? Phrase.of("notBlank")
            : Phrase.of("pattern")
                .argument("pattern", pattern.replace(PortablePattern.END + "$", "$")),
        found);
  }

  static Finding noMultiple(String factor, Found found) {
    return breach(
        Phrase.of("number.multiple")
            .argument("factor", new BigDecimal(factor))
            .part("factor", factor),
        found);
  }

  static Finding notAllowed(Found found) {
    return breach(Phrase.of("schema.not"), found);
  }

  static Finding noneContained() {
    return Finding.of(Issue.Code.CONSTRAINT, Phrase.of("schema.contains"));
  }

  static Finding ambiguous(List<String> variants) {
    String names = Echo.escaped(String.join(", ", new LinkedHashSet<>(variants)), 200);
    return Finding.of(
        Issue.Code.NO_MATCH,
        Phrase.of("variant.several").argument("count", variants.size()).part("variants", names));
  }

  private static Finding breach(Phrase phrase, Found found) {
    return Messages.DEFAULT.breach(phrase, found);
  }
}
