package dev.sealant.internal.model;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value that the mapper has a hand in, and whose JSON is known all the same: a bean's {@code int}
 * that may come as {@code "7"}, or an {@code ImmutableList}. Exports describe {@code described}.
 *
 * @param mapper how the mapper binds the value
 * @param check the declared rules on a value that {@code mapper} gives
 */
public record DelegatedForm(Form described, Form mapper, When when, ValueCheck check)
    implements Form {

  /** Which values go to the mapper. */
  public enum When {
    /** None. The mapper's form serves exports that are given a schema for its type. */
    NEVER,
    /** Only {@code null}, as under {@code @JsonSetter(nulls = AS_EMPTY)}. */
    FOR_NULL,
    /** Scalars that the described form refuses, and values of another kind. */
    COERCING,
    ALWAYS
  }

  /** The engine's own form, whose result is checked as well. */
  public static DelegatedForm checked(Form form, ValueCheck check) {
    return new DelegatedForm(form, form, When.ALWAYS, check);
  }

  /** The class that the mapper would bind, by which users name the schema that they give. */
  public @Nullable Class<?> mappedType() {
    Form whole = mapper instanceof OpaqueVariantForm opaque ? opaque.whole() : mapper;
    return whole instanceof ForeignForm foreign ? foreign.type() : null;
  }

  /** The form with no description of its own, in which a schema for its type is looked up. */
  public Form undescribed() {
    if (when == When.FOR_NULL || Forms.bare(described) instanceof ForeignForm) {
      return described;
    }
    return described instanceof RuledForm ruled ? new RuledForm(mapper, ruled.rules()) : mapper;
  }

  /** This form once a layout has put a tag into its object, which leaves nothing to coerce. */
  public DelegatedForm tagged(UnaryOperator<Form> layout) {
    return new DelegatedForm(
        layout.apply(described),
        layout.apply(mapper),
        when == When.ALWAYS ? when : When.NEVER,
        check);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.delegated(this);
  }
}
