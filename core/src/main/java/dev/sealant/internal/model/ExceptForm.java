package dev.sealant.internal.model;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import java.util.List;
import java.util.Set;

/**
 * Any literal of these kinds but the excluded ones: the tag of an unknown variant. As everywhere
 * for literals, a number is an integer in the range of a {@code long}. It is read as a {@code
 * String}, {@code Long} or {@code Boolean}.
 */
public record ExceptForm(Set<Kind> kinds, List<Literal> excluded, boolean ignoreCase)
    implements Form {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.except(this);
  }
}
