package dev.sealant.internal.model;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;

/**
 * The JSON of another form, held in a Java wrapper: an {@code Optional}, or a {@code @JsonValue}
 * record.
 *
 * @param assembly finds the inner value in slot 0
 */
public record WrappedForm(Form inner, Assembly assembly, Getter getter) implements Form {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.wrapped(this);
  }
}
