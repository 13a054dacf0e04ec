package dev.sealant.internal.model;

/**
 * An enum's key, or any other literal of the same kinds, held in an {@code Open}.
 *
 * @param known names a {@link ChoiceForm}
 */
public record OpenForm(NamedForm known) implements Form {
  public ChoiceForm choice() {
    return (ChoiceForm) known.definition().form();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.open(this);
  }
}
