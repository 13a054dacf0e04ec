package dev.sealant.internal.report;

import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.model.WrappedForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the secret parts of a form. */
public final class Secrets {
  private Secrets() {}

  /** Whether a whole value of this form may be a secret, as one variant of an untagged union. */
  public static boolean mayBe(Form form) {
    return search(form, false, true);
  }

  /** Whether a value of this form may hold a secret, at any depth. */
  public static boolean areIn(Form form) {
    return search(form, true, true);
  }

  /** The same, leaving aside what the types that it names declare. This is quick on any model. */
  public static boolean areDeclaredIn(Form form) {
    return search(form, true, false);
  }

  private static boolean search(Form start, boolean inMembers, boolean inNamed) {
    Set<Form> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Form> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Form form = pending.remove();
      if (Reporting.of(form).secret()) {
        return true;
      } else if ((inNamed || !(form instanceof NamedForm)) && seen.add(form)) {
        pending.addAll(sameValue(form));
        pending.addAll(inMembers ? members(form) : List.of());
      }
    }
    return false;
  }

  private static List<Form> sameValue(Form form) {
    if (form instanceof NamedForm named) {
      return List.of(named.definition().form());
    } else if (form instanceof WrappedForm wrapped) {
      return List.of(wrapped.inner());
    } else if (form instanceof NullableForm nullable) {
      return List.of(nullable.present());
    } else if (form instanceof RuledForm ruled) {
      return List.of(ruled.inner());
    } else if (form instanceof DelegatedForm delegated) {
      return List.of(delegated.described());
    } else if (form instanceof OpaqueVariantForm opaque) {
      return List.of(opaque.outline());
    } else if (form instanceof EnvelopeForm envelope) {
      return Stream.concat(
              Stream.of(envelope.own()), envelope.parts().stream().map(EnvelopeForm.Part::union))
          .toList();
    } else if (form instanceof StringifiedForm stringified) {
      return List.of(stringified.content());
    }
    return form instanceof UnionForm union
        ? union.all().stream().map(Variant::form).toList()
        : List.of();
  }

  private static List<Form> members(Form form) {
    if (form instanceof ListForm list) {
      return List.of(list.element());
    } else if (form instanceof MapForm map) {
      return List.of(map.key(), map.value());
    } else if (form instanceof ObjectForm object) {
      List<Form> forms = new ArrayList<>(object.fields().stream().map(Field::form).toList());
      if (object.extras() != null) {
        forms.add(object.extras().map());
      }
      return forms;
    }
    return form instanceof TupleForm tuple
        ? tuple.fields().stream().map(Field::form).toList()
        : List.of();
  }
}
