package dev.sealant;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What a constructor throws for a rule across components. Each reason becomes a {@code rejected}
 * issue at its own component's key.
 *
 * <pre>{@code
 * record Stay(LocalDate from, LocalDate to, int nights) {
 *   Stay {
 *     if (to.isBefore(from)) {
 *       throw Rejection.at("to", "is before from.").and("nights", "must be 0.");
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>A component has its name in Java here, and its key in JSON in the pointer. The empty name
 * stands for the value as a whole. A message is for the sender; one that is a key in braces, such
 * as <code>{stay.order}</code>, is looked up in the module's {@link MessageTemplates}.
 */
public final class Rejection extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final ArrayList<Map.Entry<String, String>> reasons = new ArrayList<>();

  private Rejection() {}

  /** Returns a rejection with one reason, about this component. */
  public static Rejection at(String component, String message) {
    return new Rejection().and(component, message);
  }

  /** Adds a reason, and returns this rejection. */
  public Rejection and(String component, String message) {
    reasons.add(
        new AbstractMap.SimpleImmutableEntry<>(
            Objects.requireNonNull(component, "component"),
            Objects.requireNonNull(message, "message")));
    return this;
  }

  /** Returns each component's name with its message, in the order that they were given. */
  public List<Map.Entry<String, String>> reasons() {
    return List.copyOf(reasons);
  }

  /** Returns the reasons, one to a line. */
  @Override
  public String getMessage() {
    return reasons.stream()
        .map(
            each ->
                each.getKey().isEmpty() ? each.getValue() : each.getKey() + ": " + each.getValue())
        .collect(Collectors.joining("\n"));
  }
}
