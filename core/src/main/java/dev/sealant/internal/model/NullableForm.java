package dev.sealant.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * {@code null}, or another form.
 *
 * @param empty the Java value of {@code null}: null itself, or an empty optional
 */
public record NullableForm(Form present, @Nullable Object empty) implements Form {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.nullable(this);
  }
}
