package dev.sealant.internal.model;

import dev.sealant.internal.json.Literal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a fixed list of literals: an enum, a key set, or the tag of one variant.
 *
 * @param label what a message calls it: "x" is not a known <i>label</i>
 * @param rest what any other literal of the options' kinds is read as; null if it is an issue
 */
public record ChoiceForm(
    String label, List<Option> options, boolean ignoreCase, @Nullable Rest rest) implements Form {
  /** The value of every unknown key. */
  public record Rest(@Nullable Object value) {}

  public static ChoiceForm of(String label, List<Option> options) {
    return new ChoiceForm(label, options, false, null);
  }

  /** Every literal that is read, aliases included. */
  public List<Literal> literals() {
    return options.stream().flatMap(option -> option.keys().stream()).toList();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.choice(this);
  }
}
