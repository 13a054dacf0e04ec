package dev.sealant.internal.model;

import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.access.Getter;
import java.util.Set;

/**
 * A value that is checked only in outline, then taken whole: an unknown variant, or one whose body
 * the mapper binds. Exports describe the outline.
 *
 * @param outline gives slot 0, which is the tag
 * @param whole an {@link AnyForm} or a {@link ForeignForm}; gives slot 1
 * @param hidden keys of the outline that a foreign body doesn't get to see
 * @param getter finds the whole
 */
public record OpaqueVariantForm(
    Form outline, Form whole, Set<String> hidden, Assembly assembly, Getter getter)
    implements Form {
  public OpaqueVariantForm withOutline(Form newOutline) {
    return new OpaqueVariantForm(newOutline, whole, hidden, assembly, getter);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.opaqueVariant(this);
  }
}
