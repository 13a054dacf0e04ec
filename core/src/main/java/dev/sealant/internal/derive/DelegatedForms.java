package dev.sealant.internal.derive;

import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.binding.Binding;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.rule.Rule;
import java.util.List;
import java.util.function.Supplier;

/** Gives the mapper its part in a form, as a {@link Binding} says. */
final class DelegatedForms {
  private final Deriver deriver;
  private final boolean reads;

  DelegatedForms(Deriver deriver, boolean reads) {
    this.deriver = deriver;
    this.reads = reads;
  }

  /**
   * The form of a value under a binding.
   *
   * @param handle the mapper's way with the value
   * @param named whether exports give the value a name even if they know nothing of it
   * @param own derives the engine's form, or for Jackson's binding what is known of the JSON
   */
  Form of(
      TypeUse type,
      Binding binding,
      Supplier<ForeignForm.Binding> handle,
      boolean named,
      Supplier<Form> own) {
    if (binding.isStrict()) {
      Form strict = deriver.as(false, own);
      return isAlsoMadeFromScalars(type)
          ? new DelegatedForm(
              strict,
              new ForeignForm(type.raw(), handle.get()),
              DelegatedForm.When.COERCING,
              deriver.checks.of(type, true).refusingNull())
          : strict;
    }
    // Null is a coercion for a primitive, which the mapper may turn into zero.
    boolean engineReads = reads && binding.byEngine();
    ForeignForm mapper =
        new ForeignForm(
            type.raw(), handle.get(), reads && type.raw().isPrimitive() && deriver.lenient());
    if (!reads && !deriver.forExport) {
      return mapper;
    }
    Form described = null;
    if (engineReads || (deriver.forExport && binding.described())) {
      described = deriver.attempt(type, own);
    }
    ValueCheck check =
        reads ? deriver.checks.of(type, !engineReads || described == null) : ValueCheck.NONE;
    if (described != null) {
      return engineReads
          ? new DelegatedForm(
              described,
              new ForeignForm(type.raw(), mapper.binding().forCoercion(), mapper.takesNull()),
              DelegatedForm.When.COERCING,
              check)
          : new DelegatedForm(described, mapper, DelegatedForm.When.ALWAYS, check);
    }
    Form opaque = deriver.forExport ? opaque(type, mapper, named) : mapper;
    return check.isEmpty() && opaque.equals(mapper)
        ? mapper
        : new DelegatedForm(opaque, mapper, DelegatedForm.When.ALWAYS, check);
  }

  /**
   * Whether a record has a second way in, such as {@code valueOf(String)}, which the mapper uses.
   */
  private boolean isAlsoMadeFromScalars(TypeUse type) {
    return reads
        && !deriver.forExport
        && type.raw().isRecord()
        && deriver.binder.familyOf(type.raw()) == null
        && deriver.mapping.valueAccessor(type) == null
        && deriver.mapping.describe(type).readsScalars();
  }

  /** What exports say of a value whose JSON is not known: its rules, and perhaps its name. */
  private Form opaque(TypeUse type, Form mapper, boolean named) {
    Form form =
        named ? deriver.as(false, () -> deriver.definitions.define(type, "", this::body)) : mapper;
    List<Rule> rules = Optionals.isOptional(type.raw()) ? List.of() : deriver.checks.rulesOf(type);
    return rules.isEmpty() ? form : new RuledForm(form, rules);
  }

  /** The mapper's way with a class's own properties. */
  Form body(TypeUse type) {
    return new ForeignForm(type.raw(), deriver.mapping.bodyBinding(type));
  }

  /** A value that the mapper binds may come back as null, as an empty string does for a date. */
  Form refusingNull(Form form) {
    if (!reads) {
      return form;
    } else if (form instanceof DelegatedForm each && !(each.mapper() instanceof ObjectForm)) {
      return new DelegatedForm(
          each.described(), each.mapper(), each.when(), each.check().refusingNull());
    }
    return isMappers(form) ? DelegatedForm.checked(form, ValueCheck.NONE.refusingNull()) : form;
  }

  /** The content of a wrapper. Null is no wrapper of a zero, as it is a zero for a primitive. */
  static Form wrappable(Form content) {
    return content instanceof DelegatedForm each
            && each.when() == DelegatedForm.When.COERCING
            && each.mapper() instanceof ForeignForm mapper
        ? new DelegatedForm(
            each.described(),
            new ForeignForm(mapper.type(), mapper.binding()),
            each.when(),
            each.check())
        : content;
  }

  /** Whether the mapper reads every value of this form. */
  static boolean isMappers(Form form) {
    return form instanceof DelegatedForm delegated
        ? delegated.when() == DelegatedForm.When.ALWAYS && isMappers(delegated.mapper())
        : form instanceof ForeignForm
            || (form instanceof RuledForm ruled && isMappers(ruled.inner()));
  }

  /**
   * Asks the mapper what null stands for: an empty list, a null node, {@code
   * JsonNullable.of(null)}.
   *
   * @param takesNull whether the schema should say that null is taken
   */
  Form mappingNull(
      Form present,
      TypeUse type,
      ForeignForm.Binding handle,
      boolean takesNull,
      boolean mayBeNull) {
    ValueCheck check = deriver.checks.again(type);
    return new DelegatedForm(
        takesNull ? new NullableForm(present, null) : present,
        new ForeignForm(type.raw(), handle, true),
        DelegatedForm.When.FOR_NULL,
        mayBeNull ? check : check.refusingNull());
  }
}
