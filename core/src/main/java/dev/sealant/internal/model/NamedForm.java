package dev.sealant.internal.model;

/** A reference to a definition. Every cycle in a shape passes through one. */
public record NamedForm(Definition definition) implements Form {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.named(this);
  }
}
