package dev.sealant.internal.derive;

import dev.sealant.Issue;
import dev.sealant.OneOf;
import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.Tagged;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.SelfDescribed;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.annotation.FormatSpec;
import dev.sealant.internal.annotation.SealedTypes;
import dev.sealant.internal.declared.DeclaredProperty;
import dev.sealant.internal.declared.KeySetForms;
import dev.sealant.internal.extension.ScalarDefinition;
import dev.sealant.internal.family.Family;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.reflect.Containers;
import dev.sealant.internal.reflect.KotlinClasses;
import dev.sealant.internal.reflect.ModuleContainers;
import dev.sealant.internal.scalar.CustomFormats;
import dev.sealant.internal.scalar.Scalars;
import dev.sealant.internal.scalar.TextFormats;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The engine's form of a type: a scalar, container, enum, union or class. */
final class TypeForms {
  private final Deriver deriver;
  private final Mapping mapping;
  private final Declarations declarations;
  private final Map<String, Form> known = new HashMap<>();

  TypeForms(Deriver deriver) {
    this.deriver = deriver;
    this.mapping = deriver.mapping;
    this.declarations = deriver.declarations;
  }

  /** Finds Sealant's annotations where they would do nothing. */
  void checkAnnotations(Class<?> raw) {
    if (!DeclaredProperty.mayHave(raw) && !raw.isEnum()) {
      return;
    } else if (deriver.binder.familyOf(raw) != null) {
      return;
    } else if (declarations.inherited(raw).get(Tagged.class) != null
        && !SealedTypes.is(raw)
        && !raw.isEnum()) {
      throw new Panic(
          raw.getSimpleName()
              + " has @Tagged, but is not sealed."
              + KotlinClasses.sealingHint(raw));
    } else if (declarations.inScope(raw) && declarations.isStrayVariant(raw)) {
      throw new Panic(
          raw.getSimpleName()
              + " has @Tag or @Unknown, but is no variant of a sealed type."
              + KotlinClasses.sealingHint(raw));
    }
  }

  /** The form of a value that is there, before its constraints. */
  Form form(TypeUse type) {
    Class<?> raw = type.raw();
    Annotations annotations = new Annotations(type.annotations());
    OneOf oneOf = annotations.get(OneOf.class);
    TypeUse container = Containers.isContainer(raw) ? type : ModuleContainers.likeJdks(type);
    FormatSpec format = annotations.jackson().format();
    ScalarDefinition own = mapping.settings().extensions().scalarOf(raw, mapping.reads());
    if (own != null) {
      NamedForm named = deriver.definitions.define(type, "", unused -> own.form());
      if (own.doc().description() != null) {
        named.definition().setDoc(own.doc());
      }
      return named;
    } else if (container != null && deriver.binder.familyOf(raw) == null) {
      return new ContainerForms(deriver).form(container);
    } else if (oneOf != null) {
      return KeySetForms.of(oneOf.value(), raw, mapping.settings());
    }
    Form epoch = WireFormats.epoch(raw, annotations);
    if (epoch != null) {
      return epoch;
    } else if (format != null && TextFormats.isTime(raw) && !format.pattern().isEmpty()) {
      return new TextForm(CustomFormats.patterned(raw, format, mapping.features()));
    } else if (format != null && raw.isRecord() && format.shape() == FormatSpec.Shape.ARRAY) {
      return deriver.definitions.define(type, "Array", each -> deriver.bodies.body(each, true));
    }
    TypeUse bare = type.withAnnotations(List.of());
    String id = bare.id() + deriver.lenient();
    Form form = known.get(id);
    if (form == null) {
      form = target(bare);
      known.put(id, form);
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
    } else if (raw == Class.class) {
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
      return scalar instanceof TextForm text && text.format() != null
          ? new TextForm(CustomFormats.ofMapper(text.format(), mapping))
          : scalar;
    }
    Family family = deriver.binder.familyOf(raw);
    KotlinClasses.ValueClass valueClass = KotlinClasses.valueClass(type);
    if (family != null) {
      deriver.problems(family.problems());
      return new UnionForms(deriver).target(type, family);
    } else if (declarations.inherited(raw).jackson().hasTypeInfo()) {
      return new UnionForms(deriver).target(type, deriver.binder.openFamilyOf(raw));
    } else if (raw.isEnum()) {
      if (deriver.lenient()) {
        // This throws for an enum that only Jackson puts up with, which then goes to Jackson.
        new EnumForms(deriver).body(type);
      }
      return deriver.as(
          false, () -> deriver.definitions.define(type, "", new EnumForms(deriver)::body));
    } else if (valueClass != null && valueClass.max() != null) {
      return deriver.bodies.body(type, false);
    }
    return deriver.definitions.define(type, "", each -> deriver.bodies.body(each, false));
  }
}
