package dev.sealant;

import java.util.List;

/**
 * What reads each type of a model, why, and which declared rules cannot be enforced.
 *
 * <pre>{@code
 * Explanation explanation = Sealant.explain(mapper, Order.class);
 * System.out.println(explanation);
 * boolean allChecked = explanation.entries().stream().allMatch(e -> e.unenforced().isEmpty());
 * }</pre>
 *
 * <p>It is immutable, and only Sealant implements it.
 */
public interface Explanation {
  /** Returns the model's own types as they are reached, and each property that goes to Jackson. */
  List<Entry> entries();

  /** Returns a table with a line for each entry, and one for each rule that is not enforced. */
  @Override
  String toString();

  /** Who reads a value, and by which rules. */
  enum Binding {
    /** Sealant, which coerces nothing and takes null only where it is marked. */
    STRICT,
    /** Sealant, which reports every issue but takes what Jackson takes. */
    LENIENT,
    /** Jackson. The declared rules are checked on its result. */
    JACKSON
  }

  /** One type, or one property. */
  interface Entry {
    /** Returns its name, such as {@code Page<Order>} or {@code Order.total}. */
    String name();

    /** Returns the class of its values. */
    Class<?> type();

    /** Returns who reads it. */
    Binding binding();

    /** Returns why it has that binding, for people to read. */
    String reason();

    /** Returns each rule that is declared here and not checked, with the reason. */
    List<String> unenforced();
  }
}
