package dev.sealant.internal.report;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.rule.Rule;
import java.util.List;

/** What an assembly throws for a part that has no reader of its own to check it. */
public final class BrokenRules extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Rule> broken;
  private final transient Object value;

  private BrokenRules(List<Rule> broken, Object value) {
    super(null, null, false, false);
    this.broken = broken;
    this.value = value;
  }

  /** A part of an assembly, such as an any-setter's map, that must meet these rules. */
  public static Assembly guarding(Assembly part, List<Rule> rules) {
    return new Assembly.Apply(
        values -> {
          List<Rule> broken = rules.stream().filter(rule -> !rule.holds(values[0], null)).toList();
          if (!broken.isEmpty()) {
            throw new BrokenRules(broken, values[0]);
          }
          return values[0];
        },
        List.of(part));
  }

  List<Finding> findings(Messages messages) {
    return broken.stream().map(rule -> messages.breach(rule, value, null)).toList();
  }
}
