package dev.sealant.internal.derive;

import dev.sealant.Issue;
import dev.sealant.KeySet;
import dev.sealant.OneOf;
import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.Tagged;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Scope;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.SelfDescribed;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.reflect.ClassState;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.report.Suggestions;
import dev.sealant.internal.scalar.CustomFormats;
import dev.sealant.internal.scalar.Scalars;
import dev.sealant.internal.scalar.TextFormats;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * Decides what a type is read or written as: a scalar, container, enum, union, record, or the
 * mapper's.
 */
final class TypeForms {
  private final Deriver deriver;
  private final Mapping mapping;
  private final Declarations declarations;
  private final Class<?> root;
  private final Map<String, Form> known = new HashMap<>();

  TypeForms(Deriver deriver, Class<?> root) {
    this.deriver = deriver;
    this.mapping = deriver.mapping;
    this.declarations = deriver.declarations;
    this.root = root;
  }

  /** The form of a value that is there, before its constraints. */
  Form form(TypeUse type) {
    Class<?> raw = type.raw();
    Annotations annotations = new Annotations(type.annotations());
    OneOf oneOf = annotations.get(OneOf.class);
    if (Containers.isContainer(raw)) {
      return (!raw.isArray() && !isAllowed(raw)) || mapping.hasOwnBinding(type)
          ? foreign(type)
          : new ContainerForms(deriver).form(type);
    } else if (oneOf != null) {
      return listed(oneOf.value(), raw);
    }
    FormatSpec format = annotations.jackson().format();
    if (format != null && TextFormats.isTime(raw) && !format.pattern().isEmpty()) {
      return new TextForm(CustomFormats.patterned(raw, format, mapping.features()));
    } else if (format != null && raw.isRecord() && format.shape() == FormatSpec.Shape.ARRAY) {
      return deriver.define(type, "Array", each -> deriver.records.body(each, true));
    }
    TypeUse bare = type.withAnnotations(List.of());
    Form form = known.get(bare.id());
    if (form == null) {
      form = target(bare);
      known.put(bare.id(), form);
    }
    return form;
  }

  private Form target(TypeUse type) {
    Class<?> raw = type.raw();
    Set<Kind> treeKinds = mapping.treeKinds(raw);
    if (treeKinds != null) {
      return AnyForm.of(treeKinds, AnyForm.Carrier.TREE);
    } else if (raw == Object.class || raw == Number.class) {
      return AnyForm.of(
          raw == Number.class ? Set.of(Kind.NUMBER) : Kind.allButNull(), AnyForm.Carrier.PLAIN);
    } else if (raw == Class.class && mapping.reads()) {
      throw new Panic(
          "a Class would let the input name a class to load. Use an enum or a sealed type.");
    } else if (raw == Open.class) {
      return new EnumForms(deriver).open(type.argument(0));
    } else if (!mapping.reads()
        && (SelfDescribed.class.isAssignableFrom(raw) || Issue.class.isAssignableFrom(raw))) {
      return AnyForm.of(Kind.allButNull(), AnyForm.Carrier.PLAIN);
    }
    Form scalar = Scalars.of(raw);
    if (scalar != null) {
      if (!isAllowed(raw) || deriver.binder.hasOwnBinding(type)) {
        return foreign(type);
      }
      return scalar instanceof TextForm text && text.format() != null
          ? new TextForm(CustomFormats.ofMapper(text.format(), mapping))
          : scalar;
    }
    Family family = deriver.binder.familyOf(raw);
    if (family != null) {
      deriver.problems(family.problems());
      return new UnionForms(deriver).target(type, family);
    }
    boolean chosen = raw == root || mapping.settings().scope().included().contains(raw);
    Annotations annotations = declarations.inherited(raw);
    if (annotations.get(Tagged.class) != null && !raw.isSealed()) {
      throw new Panic(raw.getSimpleName() + " has @Tagged, but is not sealed.");
    } else if (declarations.inScope(raw) && declarations.isStrayVariant(raw)) {
      throw new Panic(
          raw.getSimpleName() + " has @Tag or @Unknown, but is no variant of a sealed type.");
    } else if (annotations.jackson().hasTypeInfo() || !(chosen || isAllowed(raw))) {
      return foreign(type);
    } else if (raw.isEnum()) {
      return deriver.define(type, "", new EnumForms(deriver)::body);
    }
    return raw.isRecord() || (chosen && !ClassState.isBean(raw))
        ? deriver.define(type, "", each -> deriver.records.body(each, false))
        : foreign(type);
  }

  /** Whether the module's scope lets it look inside a type. */
  private boolean isAllowed(Class<?> raw) {
    Scope scope = mapping.settings().scope();
    // Naming one's own packages does not exclude the JDK's.
    return declarations.inScope(raw)
        || (Declarations.isJdks(raw)
            && new Scope(
                    List.of(), scope.excludedPackages(), scope.included(), scope.excluded(), false)
                .allows(raw));
  }

  private Form foreign(TypeUse type) {
    return new ForeignForm(type.raw(), mapping.binding(type));
  }

  private Form listed(String name, Class<?> raw) {
    Supplier<? extends KeySet<?>> keys = mapping.settings().keySets().get(name);
    if (keys == null) {
      String near = Suggestions.nearest(name, new TreeSet<>(mapping.settings().keySets().keySet()));
      throw new Panic(
          "no key set is bound to @OneOf(\""
              + name
              + "\")."
              + (near == null ? "" : " Did you mean \"" + near + "\"?")
              + " Bind it with keySet on the module's builder.");
    } else if (raw != String.class && !keys.get().values().stream().allMatch(raw::isInstance)) {
      throw new Panic(
          "@OneOf(\"" + name + "\") needs a String, or the type of the key set's values.");
    }
    return new KeySetForm(name, keys, raw == String.class);
  }
}
