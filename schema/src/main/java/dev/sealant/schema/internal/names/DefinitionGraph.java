package dev.sealant.schema.internal.names;

import dev.sealant.internal.model.Definition;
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
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.model.WrappedForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  /** The same definitions, each after those that it uses, but for a use that closes a cycle. */
  public static List<Definition> usedFirst(Collection<? extends Form> roots) {
    List<Definition> order = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<Definition> path = new ArrayDeque<>();
    Deque<Iterator<Definition>> unvisited = new ArrayDeque<>();
    unvisited.push(roots.stream().flatMap(root -> directlyUsed(root).stream()).toList().iterator());
    while (!unvisited.isEmpty()) {
      if (unvisited.element().hasNext()) {
        Definition next = unvisited.element().next();
        if (seen.add(next.id())) {
          path.push(next);
          unvisited.push(directlyUsed(next.form()).iterator());
        }
      } else {
        unvisited.pop();
        if (!path.isEmpty()) {
          order.add(path.pop());
        }
      }
    }
    return order;
  }

  /** The definitions that a form names itself, and not through another definition. */
  public static List<Definition> directlyUsed(Form form) {
    return form instanceof NamedForm named
        ? List.of(named.definition())
        : parts(form).stream().flatMap(part -> directlyUsed(part).stream()).toList();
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
    } else if (form instanceof EnvelopeForm envelope) {
      List<Form> parts = new ArrayList<>(List.of(envelope.own()));
      envelope.parts().forEach(part -> parts.addAll(List.of(part.union(), part.keys())));
      return parts;
    } else if (form instanceof TupleForm tuple) {
      return forms(tuple.fields());
    } else if (form instanceof UnionForm union) {
      return union.all().stream().map(Variant::form).toList();
    } else if (form instanceof MapForm map) {
      return List.of(map.key(), map.value());
    } else if (form instanceof StringifiedForm text) {
      return List.of(text.content());
    } else if (form instanceof ListForm list) {
      return List.of(list.element());
    } else if (form instanceof NullableForm nullable) {
      return List.of(nullable.present());
    } else if (form instanceof OpenForm open) {
      return List.of(open.known());
    } else if (form instanceof OpaqueVariantForm kept) {
      return List.of(kept.outline());
    } else if (form instanceof DelegatedForm delegated) {
      return List.of(delegated.described());
    } else if (form instanceof WrappedForm wrapped) {
      return List.of(wrapped.inner());
    }
    return form instanceof RuledForm ruled ? List.of(ruled.inner()) : List.of();
  }

  private static List<Form> forms(List<Field> fields) {
    return fields.stream().map(Field::form).toList();
  }
}
