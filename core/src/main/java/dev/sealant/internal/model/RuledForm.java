package dev.sealant.internal.model;

import dev.sealant.internal.rule.Rule;
import java.util.List;

/**
 * Another form, under constraints.
 *
 * @param inner a text, number, boolean, list, map, listed or foreign form; under a schema, any form
 */
public record RuledForm(Form inner, List<Rule> rules) implements Form {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.ruled(this);
  }
}
