package dev.sealant.internal.model;

import dev.sealant.internal.access.Assembly;
import java.util.List;

/**
 * An array whose positions are fields. The optional ones after the last required one may be absent.
 *
 * @param closed whether more elements are an issue; if not, they are skipped
 */
public record TupleForm(List<Field> fields, boolean closed, Assembly assembly) implements Form {
  /** The least number of elements. */
  public int required() {
    int count = fields.size();
    while (count > 0 && !fields.get(count - 1).required()) {
      count--;
    }
    return count;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.tuple(this);
  }
}
