package dev.sealant.internal.model;

/** The JSON of one value in one direction, and how it is bound to Java. */
public sealed interface Form
    permits AnyForm,
        BooleanForm,
        NumberForm,
        TextForm,
        StringifiedForm,
        ChoiceForm,
        ExceptForm,
        KeySetForm,
        OpenForm,
        NullableForm,
        ListForm,
        TupleForm,
        MapForm,
        ObjectForm,
        EnvelopeForm,
        UnionForm,
        OpaqueVariantForm,
        WrappedForm,
        RuledForm,
        ForeignForm,
        DelegatedForm,
        NamedForm {

  <R> R accept(Visitor<R> visitor);

  /** A walk over forms. A new kind of form doesn't compile until every walk knows it. */
  interface Visitor<R> {
    R any(AnyForm form);

    R bool(BooleanForm form);

    R number(NumberForm form);

    R text(TextForm form);

    R stringified(StringifiedForm form);

    R choice(ChoiceForm form);

    R except(ExceptForm form);

    R keySet(KeySetForm form);

    R open(OpenForm form);

    R nullable(NullableForm form);

    R list(ListForm form);

    R tuple(TupleForm form);

    R map(MapForm form);

    R object(ObjectForm form);

    R envelope(EnvelopeForm form);

    R union(UnionForm form);

    R opaqueVariant(OpaqueVariantForm form);

    R wrapped(WrappedForm form);

    R ruled(RuledForm form);

    R foreign(ForeignForm form);

    R named(NamedForm form);

    /** Only readers and writers care who binds a value. */
    default R delegated(DelegatedForm form) {
      return form.described().accept(this);
    }
  }
}
