package dev.sealant.internal.report;

import dev.sealant.Explanation;
import java.util.List;
import java.util.Locale;

/** The implementation of {@link Explanation}. */
public record ExplanationTable(List<Entry> entries) implements Explanation {
  public ExplanationTable {
    entries = List.copyOf(entries);
  }

  /** One type, or one property. */
  public record Row(
      String name, Class<?> type, Binding binding, String reason, List<String> unenforced)
      implements Entry {
    public Row {
      unenforced = List.copyOf(unenforced);
    }
  }

  @Override
  public String toString() {
    int width = entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(1);
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      String binding =
          entry.binding() == Binding.JACKSON
              ? "Jackson"
              : entry.binding().name().toLowerCase(Locale.ROOT);
      text.append(
          ("%-" + width + "s  %-7s  %s\n").formatted(entry.name(), binding, entry.reason()));
      entry.unenforced().forEach(rule -> text.append("  not enforced: ").append(rule).append('\n'));
    }
    return text.toString();
  }
}
