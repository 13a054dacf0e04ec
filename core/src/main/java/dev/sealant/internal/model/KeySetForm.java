package dev.sealant.internal.model;

import dev.sealant.KeySet;
import dev.sealant.internal.json.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * One of the keys that a key set has at the moment.
 *
 * @param asKey whether the Java value is the key itself, and not the value that it stands for
 */
public record KeySetForm(String name, Supplier<? extends KeySet<?>> keySet, boolean asKey)
    implements Form {
  /** The keys of this moment. */
  public ChoiceForm current() {
    return choice(keySet.get());
  }

  /** These keys, each as a string, whatever their kind in their own enum. */
  public ChoiceForm choice(KeySet<?> keys) {
    List<Option> options = new ArrayList<>();
    for (Option option : ((Options) keys).options()) {
      List<Literal> texts =
          option.keys().stream().map(key -> new Literal(key.text())).distinct().toList();
      options.add(new Option(texts, option.value(), option.doc()));
    }
    return ChoiceForm.of(name, options);
  }

  /** What every key set is underneath. */
  public interface Options {
    List<Option> options();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.keySet(this);
  }
}
