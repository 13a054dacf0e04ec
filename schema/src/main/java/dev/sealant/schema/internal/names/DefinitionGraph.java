package dev.sealant.schema.internal.names;

import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.model.WrappedForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the definitions that forms refer to. */
public final class DefinitionGraph {
  private DefinitionGraph() {}

  /** Every definition at any depth, one for each id, in the order in which they are first met. */
  public static List<Definition> reachable(Collection<? extends Form> roots) {
    Map<String, Definition> found = new LinkedHashMap<>();
    Deque<Form> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Form form = pending.removeFirst();
      if (!(form instanceof NamedForm named)
          || found.putIfAbsent(named.definition().id(), named.definition()) == null) {
        pending.addAll(parts(form));
      }
    }
    return List.copyOf(found.values());
  }

  /** The forms directly inside this one that an export describes. */
  public static List<Form> parts(Form form) {
    if (form instanceof NamedForm named) {
      return List.of(named.definition().form());
    } else if (form instanceof ObjectForm object) {
      List<Form> parts = new ArrayList<>(forms(object.fields()));
      ObjectForm.Extras extras = object.extras();
      if (extras != null) {
        parts.add(extras.map());
      }
      return parts;
    } else if (form instanceof TupleForm tuple) {
      return forms(tuple.fields());
    } else if (form instanceof UnionForm union) {
      return union.all().stream().map(Variant::form).toList();
    } else if (form instanceof MapForm map) {
      return List.of(map.key(), map.value());
    } else if (form instanceof ListForm list) {
      return List.of(list.element());
    } else if (form instanceof NullableForm nullable) {
      return List.of(nullable.present());
    } else if (form instanceof OpenForm open) {
      return List.of(open.known());
    } else if (form instanceof OpaqueVariantForm kept) {
      return List.of(kept.outline());
    } else if (form instanceof WrappedForm wrapped) {
      return List.of(wrapped.inner());
    }
    return form instanceof RuledForm ruled ? List.of(ruled.inner()) : List.of();
  }

  private static List<Form> forms(List<Field> fields) {
    return fields.stream().map(Field::form).toList();
  }
}
