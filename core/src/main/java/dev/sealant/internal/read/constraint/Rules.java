package dev.sealant.internal.read.constraint;

import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.report.LimitMessages;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.TooCostly;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks constraints, and reports each one that is broken. */
public final class Rules {
  private final Rule[] rules;

  public Rules(List<Rule> rules) {
    this.rules = rules.toArray(new Rule[0]);
  }

  public boolean isEmpty() {
    return rules.length == 0;
  }

  public boolean hold(BigDecimal number, long position, Reading reading) {
    return hold(number, null, position, reading);
  }

  /** Checks a value, and the string that it was read from, if it was. */
  public boolean hold(Object value, @Nullable String text, long position, Reading reading) {
    boolean all = true;
    for (Rule rule : rules) {
      try {
        if (!rule.holds(value, text)) {
          all = false;
          reading.fail(position, words -> words.breach(rule, value, text));
        }
      } catch (TooCostly e) {
        all = false;
        reading.fail(position, words -> LimitMessages.limit(e.limit()));
      }
    }
    return all;
  }
}
