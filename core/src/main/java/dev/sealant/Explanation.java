package dev.sealant;

import java.util.List;
import java.util.Locale;

/**
 * What reads each type of a model, why, and which declared rules cannot be enforced.
 *
 * <pre>{@code
 * Explanation explanation = Sealant.explain(mapper, Order.class);
 * System.out.println(explanation);
 * boolean allChecked = explanation.entries().stream().allMatch(e -> e.unenforced().isEmpty());
 * }</pre>
 *
 * @param entries the model's own types as they are reached, and each property that goes to Jackson
 */
public record Explanation(List<Entry> entries) {

  /** Copies the entries. */
  public Explanation {
    entries = List.copyOf(entries);
  }

  /** Who reads a value, and by which rules. */
  public enum Mode {
    /** Sealant, which coerces nothing and takes null only where it is marked. */
    STRICT,
    /** Sealant, which reports every issue but takes what Jackson takes. */
    LENIENT,
    /** Jackson. The declared rules are checked on its result. */
    JACKSON
  }

  /**
   * One type, or one property.
   *
   * @param name such as {@code Page<Order>} or {@code Order.total}
   * @param type the class of its values
   * @param reason why it has this mode, for people to read
   * @param unenforced each rule that is declared here and not checked, with the reason
   */
  public record Entry(
      String name, Class<?> type, Mode mode, String reason, List<String> unenforced) {
    /** Copies the rules. */
    public Entry {
      unenforced = List.copyOf(unenforced);
    }
  }

  /** Returns a table with a line for each entry, and one for each rule that is not enforced. */
  @Override
  public String toString() {
    int width = entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(1);
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      String mode =
          entry.mode() == Mode.JACKSON ? "Jackson" : entry.mode().name().toLowerCase(Locale.ROOT);
      text.append(("%-" + width + "s  %-7s  %s\n").formatted(entry.name(), mode, entry.reason()));
      entry.unenforced().forEach(rule -> text.append("  not enforced: ").append(rule).append('\n'));
    }
    return text.toString();
  }
}
