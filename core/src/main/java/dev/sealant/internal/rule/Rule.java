package dev.sealant.internal.rule;

import dev.sealant.internal.message.DeclaredMessage;
import dev.sealant.internal.message.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on a value. Readers and exporters know a rule by these methods alone, so a new kind
 * of rule changes none of them. Rules are values: equal ones check the same.
 */
public interface Rule {
  /**
   * Whether a value meets this rule.
   *
   * @param value the Java value, or for a number in the input its {@code BigDecimal}
   * @param text the JSON string that it was read from, if it was
   * @throws TooCostly if finding out would take too long
   */
  boolean holds(Object value, @Nullable String text);

  /** The key and arguments of the issue for a value that does not meet this rule. */
  Phrase breach(Object value, @Nullable String text);

  /** Says in a schema's terms what this rule checks. */
  void describe(KeywordSink keywords);

  /** The model's own words for a breach, or null for Sealant's. */
  default @Nullable DeclaredMessage message() {
    return null;
  }

  /**
   * The schema that the value's JSON must satisfy, if this rule is about that and not the value.
   */
  default @Nullable SchemaRule onJson() {
    return null;
  }

  /** This rule, with the model's own words for a breach. */
  default Rule saying(DeclaredMessage message) {
    return new WordedRule(this, message);
  }
}
