package dev.sealant.benchmarks.report;

import dev.sealant.benchmarks.library.Library;
import java.util.List;
import java.util.Locale;

/** The text of tables and their cells. */
final class Markdown {
  static final String EMPTY = "–";

  private Markdown() {}

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String head(String legend, String first, List<String> columns) {
    return "\n"
        + legend
        + "\n\n"
        + line(first, columns)
        + "|---|"
        + "--:|".repeat(columns.size())
        + "\n";
  }

  /** Returns the head of a table with a column for each of {@link Library#rivals}. */
  static String rivalsHead(String legend) {
    return head(legend, "Work", Library.rivals().stream().map(Library::title).toList());
  }

  static String line(String first, List<String> cells) {
    return "| " + first + " | " + String.join(" | ", cells) + " |\n";
  }

  static String number(double value) {
    return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 5 ? "%.1f" : "%.2f", value);
  }
}
