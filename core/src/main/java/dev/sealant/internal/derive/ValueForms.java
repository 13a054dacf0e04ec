package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.Satisfies;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.binding.Binding;
import dev.sealant.internal.binding.ModuleNeed;
import dev.sealant.internal.declared.Constraints;
import dev.sealant.internal.declared.DeclaredProperty;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.ModuleContainers;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.rule.Rule;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The form of one use of a type: its own form under its binding, its constraints and its nullness.
 */
final class ValueForms {
  private final Deriver deriver;
  private final Mapping mapping;
  private final TypeForms types;
  private final Map<String, Binding> bindings = new HashMap<>();

  /** The mapper's way with the property that is being derived. */
  private ForeignForm.@Nullable Binding property;

  ValueForms(Deriver deriver) {
    this.deriver = deriver;
    this.mapping = deriver.mapping;
    this.types = new TypeForms(deriver);
  }

  /** Runs a step that owes nothing to the property that is being derived. */
  Form outsideProperty(Supplier<Form> step) {
    ForeignForm.Binding outer = property;
    property = null;
    try {
      return step.get();
    } finally {
      property = outer;
    }
  }

  /**
   * The form of an element, a map's value or a type argument: null is allowed only where marked.
   */
  Form element(TypeUse declared) {
    return reporting(declared).around(elementAsUsual(declared));
  }

  /** How the faults in a value of this type are reported. */
  Reporting reporting(TypeUse type) {
    return mapping.reads()
        ? Constraints.reporting(deriver.enforced(type), mapping.features())
        : Reporting.USUAL;
  }

  /** The rules for a value that is not null. */
  List<Rule> rules(TypeUse type) {
    return Constraints.rules(
        deriver.enforced(type),
        mapping.settings(),
        mapping.reads() ? deriver::unenforced : unused -> {});
  }

  private Form constrained(Form form, TypeUse type) {
    List<Rule> rules = rules(type);
    return rules.isEmpty() ? form : new RuledForm(form, rules);
  }

  private Form elementAsUsual(TypeUse declared) {
    TypeUse type = deriver.enforced(declared);
    Annotations annotations = new Annotations(type.annotations());
    if (Optionals.isOptional(type.raw())) {
      return nullable(type, present(type), Optionals.empty(type.raw()));
    } else if (type.raw() == Object.class
        && !deriver.lenient()
        && type.variable() == null
        && annotations.allowsNull(true)) {
      return AnyForm.of(Kind.all(), AnyForm.Carrier.PLAIN);
    }
    return orNull(
        type,
        present(type),
        !type.raw().isPrimitive() && annotations.allowsNull(deriver.lenient()),
        null);
  }

  /**
   * A value's form where null may stand in its place.
   *
   * @param handle the mapper's way with the value, if it is a property's
   */
  Form orNull(TypeUse type, Form present, boolean allowed, ForeignForm.@Nullable Binding handle) {
    boolean reference = !Optionals.isOptional(type.raw()) && mapping.isReference(type.raw());
    boolean takesNull =
        reference
            ? new Annotations(deriver.enforced(ModuleContainers.content(type)).annotations())
                .allowsNull(true)
            : allowed;
    if (mapping.reads()
        && !type.raw().isPrimitive()
        && (reference || (deriver.lenient() && DelegatedForms.isMappers(present)))
        && !Constraints.requiresNull(type)) {
      return deriver.delegated.mappingNull(
          present, type, handle != null ? handle : handleOf(type), takesNull, allowed);
    }
    return takesNull ? nullable(type, present, null) : deriver.delegated.refusingNull(present);
  }

  boolean requiresNull(TypeUse type) {
    return !deriver.skipsConstraints
        && Constraints.requiresNull(
            Optionals.isOptional(type.raw()) ? Optionals.content(type) : type);
  }

  Form nullable(TypeUse type, Form present, @Nullable Object empty) {
    if (mapping.reads() && !deriver.skipsConstraints && Constraints.forbidsNullContent(type)) {
      return present;
    } else if (requiresNull(type)) {
      return new NullableForm(AnyForm.of(Set.of(Kind.NULL), AnyForm.Carrier.NONE), empty);
    } else if (deriver.has(Features.Feature.UNKNOWN_ENUMS_AS_NULL)
        && type.raw().isEnum()
        && !(present instanceof DelegatedForm)
        && Forms.resolve(present) instanceof ChoiceForm choice
        && choice.rest() == null) {
      return new NullableForm(
          new ChoiceForm(
              choice.label(), choice.options(), choice.ignoreCase(), new ChoiceForm.Rest(null)),
          empty);
    }
    return new NullableForm(present, empty);
  }

  /** The form of a value that is there, under its constraints. */
  Form present(TypeUse type) {
    return present(type, null, () -> handleOf(type));
  }

  /** The same for a property, whose own annotations may send it to Jackson. */
  Form present(TypeUse type, Description.Property described) {
    Binding own = deriver.binder.ofProperty(described, type);
    if (own != null) {
      deriver.log.put(deriver.where(), type.raw(), own);
    }
    ForeignForm.Binding outer = property;
    property = described.binding();
    try {
      return present(type, own, described::binding);
    } finally {
      property = outer;
    }
  }

  private Form present(TypeUse type, @Nullable Binding own, Supplier<ForeignForm.Binding> handle) {
    Class<?> raw = type.raw();
    boolean optional = Optionals.isOptional(raw);
    if (own == null && type.variable() != null) {
      return new AnyForm(Kind.allButNull(), AnyForm.Carrier.PLAIN, type.variable());
    } else if (own == null && optional) {
      TypeUse content = Optionals.content(type);
      return Optionals.wrap(
          raw, Optionals.isOptional(content.raw()) ? element(content) : present(content));
    }
    TypeUse inString = WireFormats.stringified(type);
    if (own != null && ModuleNeed.respells(type)) {
      throw new Panic("@Epoch and @Stringified would do nothing here, since " + own.reason() + ".");
    } else if (inString != null) {
      return new StringifiedForm(
          deriver.as(false, () -> present(inString)), StringifiedForm.Mode.DOCUMENT);
    }
    Binding binding = own != null ? own : bindingOf(type);
    boolean reference = !optional && mapping.isReference(raw);
    if (!binding.byEngine() && !deriver.lenient() && !optional && !reference) {
      // A constraint that does not apply is the same error, whoever binds the value.
      rules(type);
    }
    boolean named =
        own == null
            && (raw.isRecord() || raw.isEnum())
            && deriver.declarations.inScope(raw)
            && !deriver.declarations.inherited(raw).jackson().hasTypeInfo();
    Form form =
        deriver.delegated.of(
            type,
            binding,
            handle,
            named,
            () ->
                reference
                    ? present(ModuleContainers.content(type))
                    : WireFormats.quoted(
                        constrained(types.form(type), type), type, mapping.reads()));
    form = deriver.schemas.apply(form, new Annotations(type.annotations()).get(Satisfies.class));
    return binding.isStrict() && !mapping.reads() && mayBeSubclass(type)
        ? new DelegatedForm(
            form,
            AnyForm.of(Kind.allButNull(), AnyForm.Carrier.PLAIN),
            DelegatedForm.When.ALWAYS,
            ValueCheck.NONE)
        : form;
  }

  /** A subclass has more to write, so such a value is written by its own class. */
  @SuppressWarnings("ReferenceEquality") // Only the value that was asked for is known to be exact.
  private boolean mayBeSubclass(TypeUse type) {
    Class<?> raw = type.raw();
    return type != deriver.top
        && !Modifier.isFinal(raw.getModifiers())
        && DeclaredProperty.mayHave(raw)
        && !mapping.settings().extensions().isScalar(raw)
        && deriver.binder.familyOf(raw) == null;
  }

  private Binding bindingOf(TypeUse type) {
    String id = type.id() + type.annotations() + deriver.lenient();
    Binding binding = bindings.get(id);
    if (binding == null) {
      types.checkAnnotations(type.raw());
      binding = deriver.binder.ofType(type, deriver.lenient(), type.raw() == deriver.root);
      if (type.raw().isEnum()
          && !binding.byEngine()
          && !deriver.lenient()
          && deriver.declarations.inScope(type.raw())) {
        new EnumForms(deriver).checkUnmarked(type.raw());
      }
      deriver.log.type(type, binding);
      bindings.put(id, binding);
    }
    return binding;
  }

  private ForeignForm.Binding handleOf(TypeUse type) {
    return deriver.lenient() && property != null
        ? mapping.binding(type, property)
        : mapping.binding(type);
  }
}
