package dev.sealant.internal.model;

import java.util.List;

/**
 * An array of one form.
 *
 * @param type the Java array or collection type
 * @param elementType the class of the elements
 * @param unique whether a repeated element is an issue
 */
public record ListForm(Form element, Class<?> type, Class<?> elementType, boolean unique)
    implements Form {
  public static ListForm of(Form element) {
    return new ListForm(element, List.class, Object.class, false);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.list(this);
  }
}
