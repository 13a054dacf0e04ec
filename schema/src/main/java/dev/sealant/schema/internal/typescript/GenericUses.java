package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.schema.internal.names.DefinitionGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Decides how each use of a generic type is written. Most are {@code Box<string>}. Where the
 * arguments change more than TypeScript's substitution would, as an {@code Optional} makes a key
 * optional, the instance is declared by itself: {@code Box_Optional_String}.
 */
final class GenericUses {
  /** The declaration that a definition is written with, and its arguments. */
  record Use(Definition declared, List<Form> arguments) {}

  private final Set<String> byItself = new HashSet<>();

  /** Finds the instances that are declared by themselves. One may force another that holds it. */
  void settle(List<Form> roots, Function<TypeScope, TypeWalk> writers) {
    List<Definition> instances = instances(roots);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Definition instance : instances) {
        if (!byItself.contains(instance.id()) && !followsTemplate(instance, writers)) {
          byItself.add(instance.id());
          changed = true;
        }
      }
    }
  }

  Use use(Definition definition) {
    Definition.Generic generic = definition.generic();
    if (generic == null) {
      return new Use(definition, List.of());
    } else if (byItself.contains(definition.id())) {
      return new Use(definition, List.copyOf(variables(generic.arguments()).values()));
    }
    return new Use(generic.template(), generic.arguments());
  }

  /** The type parameters of a declaration. */
  List<String> parameters(Definition declared) {
    return List.copyOf(variables(use(declared).arguments()).keySet());
  }

  /** The type variables that the types of these forms mention, in order. */
  static Map<String, Form> variables(List<Form> forms) {
    Map<String, Form> found = new LinkedHashMap<>();
    for (Form form : forms) {
      if (form instanceof AnyForm any && any.parameter() != null) {
        found.putIfAbsent(any.parameter(), any);
      } else if (form instanceof NamedForm named) {
        Definition.Generic generic = named.definition().generic();
        found.putAll(variables(generic == null ? List.of() : generic.arguments()));
      } else {
        found.putAll(variables(DefinitionGraph.parts(form)));
      }
    }
    return found;
  }

  /** The name without its arguments if it is a template's. */
  static String nameOf(Definition declared) {
    return isTemplate(declared) ? declared.name().replaceFirst("<.*", "") : declared.name();
  }

  private static boolean isTemplate(Definition definition) {
    Definition.Generic generic = definition.generic();
    return generic != null && generic.template().id().equals(definition.id());
  }

  /** Every instance at any depth, those in templates and in unused arguments too. */
  private static List<Definition> instances(List<Form> roots) {
    List<Form> forms = new ArrayList<>(roots);
    Map<String, Definition> instances = new LinkedHashMap<>();
    int searched = 0;
    while (searched < forms.size()) {
      searched = forms.size();
      for (Definition definition : DefinitionGraph.reachable(forms)) {
        Definition.Generic generic = definition.generic();
        if (generic != null
            && !isTemplate(definition)
            && instances.putIfAbsent(definition.id(), definition) == null) {
          forms.add(new NamedForm(generic.template()));
          forms.addAll(generic.arguments());
        }
      }
    }
    return List.copyOf(instances.values());
  }

  private boolean followsTemplate(Definition instance, Function<TypeScope, TypeWalk> writers) {
    Definition.Generic generic = Objects.requireNonNull(instance.generic());
    Form template = generic.template().form();
    if (Forms.resolve(template) instanceof UnionForm union && VariantFinder.looksInside(union)) {
      return false; // Its guards must know the arguments.
    }
    if (needsAtOnce(new NamedForm(instance), instance, new HashSet<>())) {
      return false; // TypeScript refuses `type Node = Pair<Node>` where Pair is an alias.
    }
    TypeWalk plain = writers.apply(TypeScope.plain(Map.of(), unused -> {}));
    Map<String, TsType> arguments = new HashMap<>();
    for (int i = 0; i < generic.parameters().size(); i++) {
      arguments.put(generic.parameters().get(i), plain.of(generic.arguments().get(i)));
    }
    TsType substituted = writers.apply(TypeScope.plain(arguments, unused -> {})).of(template);
    return substituted.equals(plain.of(instance.form()));
  }

  /** Whether resolving this form leads back to the instance with no object or array in between. */
  private boolean needsAtOnce(Form form, Definition instance, Set<String> seen) {
    List<Form> next = new ArrayList<>();
    if (form instanceof NamedForm named) {
      Definition definition = named.definition();
      if (!seen.add(definition.id())) {
        return definition.id().equals(instance.id());
      }
      Use use = use(definition);
      if (!ObjectType.isInterface(use.declared().form())) {
        next.addAll(use.arguments());
        next.add(definition.form());
      }
    } else if (form instanceof UnionForm
        || form instanceof NullableForm
        || form instanceof DelegatedForm
        || form instanceof WrappedForm
        || form instanceof RuledForm) {
      next.addAll(DefinitionGraph.parts(form));
    }
    return next.stream().anyMatch(part -> needsAtOnce(part, instance, seen));
  }
}
