package dev.sealant.internal.model;

import dev.sealant.KeySet;
import java.util.List;
import java.util.function.Supplier;

/**
 * One of the keys that a key set has at the moment.
 *
 * @param asKey whether the Java value is the key itself, and not the value that it stands for
 */
public record ListedForm(String name, Supplier<? extends KeySet<?>> keySet, boolean asKey)
    implements Form {
  /** The keys of this moment. */
  public ChoiceForm current() {
    return ChoiceForm.of(name, ((Options) keySet.get()).options());
  }

  /** What every key set is underneath. */
  public interface Options {
    List<Option> options();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.listed(this);
  }
}
