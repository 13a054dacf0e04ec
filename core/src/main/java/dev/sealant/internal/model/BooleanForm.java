package dev.sealant.internal.model;

/** {@code true} or {@code false}. */
public record BooleanForm() implements Form {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.bool(this);
  }
}
