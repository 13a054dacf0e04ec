package dev.sealant.internal.model;

import dev.sealant.internal.json.Kind;
import java.util.List;
import java.util.Set;

/**
 * An enum's key, or any other literal of the same kinds, held in an {@code Open}.
 *
 * @param known names a {@link ChoiceForm}
 */
public record OpenForm(NamedForm known) implements Form {
  public ChoiceForm choice() {
    return (ChoiceForm) known.definition().form();
  }

  /** The kinds of an unknown key: those of the keys that are written, as it is written back. */
  public Set<Kind> unknownKinds() {
    List<Option> options = choice().options();
    return options.isEmpty()
        ? Set.of(Kind.STRING)
        : Forms.kinds(options.stream().map(Option::key).toList());
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.open(this);
  }
}
