package dev.sealant.internal.derive;

import dev.sealant.Exact;
import dev.sealant.Explanation;
import dev.sealant.Panic;
import dev.sealant.Satisfies;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.binding.Binder;
import dev.sealant.internal.binding.Binding;
import dev.sealant.internal.binding.ModuleNeed;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.DeepModels;
import dev.sealant.internal.reflect.ModuleContainers;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.Types;
import dev.sealant.internal.report.Problems;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.rule.NoteRule;
import dev.sealant.internal.rule.Rule;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Derives the form of a type, and of all that it refers to, in one direction. */
public final class Deriver {
  final Mapping mapping;
  final Declarations declarations;
  final Binder binder;
  final DocFinder docs;
  final BodyForms records;
  final DelegatedForms delegated;
  final ResultRules checks;
  final BindingLog log = new BindingLog();
  final boolean forExport;

  final SchemaRules schemas;

  private final TypeUse top;
  private final Class<?> root;
  private final boolean skipsConstraints;
  private final Set<String> problems = new LinkedHashSet<>();
  private final TypeForms targets;
  private final Map<String, NamedForm> definitions = new HashMap<>();
  private final Deque<Definition> pending = new ArrayDeque<>();

  private final List<UnionForm> untagged = new ArrayList<>();
  private final Map<String, Binding> bindings = new HashMap<>();

  /** The type or property that is being derived, for messages. */
  private String where;

  /** What its definition checks that no keyword can say. */
  private List<Rule> notes = new ArrayList<>();

  /** Whether that is inside a lenient value. */
  private boolean lenient;

  /** The mapper's way with the property that is being derived. */
  private ForeignForm.@Nullable Binding property;

  private Deriver(TypeUse type, Class<?> root, Mapping mapping, boolean forExport) {
    this.mapping = mapping;
    this.declarations = new Declarations(mapping);
    this.binder = new Binder(mapping, declarations);
    this.docs = new DocFinder(declarations, forExport);
    this.schemas = new SchemaRules(mapping);
    this.forExport = forExport;
    this.top = type;
    this.root = root;
    // An export has Jakarta's constraints even if they are left to a validator.
    boolean skips =
        !forExport
            && mapping.reads()
            && (!mapping.settings().enforcement().constraints()
                || mapping.features().has(Features.Feature.SKIP_CONSTRAINTS));
    this.skipsConstraints = skips;
    this.targets = new TypeForms(this);
    this.records = new BodyForms(this, mapping.reads());
    this.delegated = new DelegatedForms(this, mapping.reads());
    this.checks = new ResultRules(this, each -> enforced(each, skips), !skips);
    this.where = type.name();
  }

  /**
   * The form of a type.
   *
   * @param forExport whether to add what only exporters need: descriptions and generic templates
   * @throws Panic that names every problem in the declarations
   */
  public static Form derive(TypeUse type, Mapping mapping, boolean forExport) {
    Deriver deriver = new Deriver(type, type.raw(), mapping, forExport);
    Form form = deriver.derive();
    if (mapping.reads() && !forExport) {
      deriver.log.warn(type.name());
    }
    return form;
  }

  /** Who reads each type that a root leads to, and which rules are not enforced. */
  public static Explanation explain(TypeUse type, Mapping reading) {
    Deriver deriver = new Deriver(type, type.raw(), reading, false);
    deriver.derive();
    return deriver.log.explanation();
  }

  /** The form of a type that is met inside another value, and so is not chosen as a root. */
  public static Form nested(TypeUse type, Mapping mapping) {
    return new Deriver(type, void.class, mapping, false).derive();
  }

  private Form derive() {
    return DeepModels.withEnoughStack(top.classes(), this::deriveAll);
  }

  private Form deriveAll() {
    List<String> unenforced = new ArrayList<>();
    Form form =
        log.collecting(
            unenforced, () -> guarded(top.name(), () -> reporting(top).around(present(top))));
    while (!pending.isEmpty()) {
      pending.remove().form();
    }
    if (problems.isEmpty()) {
      for (UnionForm union : untagged) {
        problems.addAll(Shadowing.problems(union));
        Shadowing.doubts(union).forEach(doubt -> log.unenforced(union.label(), doubt));
      }
    }
    Problems.raise(top.name(), problems);
    if (unenforced.isEmpty() || !forExport) {
      return form;
    }
    Doc doc = Doc.NONE.withUnenforced(unenforced);
    Form inner =
        form instanceof DelegatedForm each && each.described() instanceof NamedForm named
            ? named
            : form;
    if (inner instanceof NamedForm named) {
      named.definition().setDoc(named.definition().doc().withUnenforced(unenforced));
      return form;
    }
    Definition named = new Definition(top.name(), top.id() + "#root", null, doc, () -> form);
    named.form();
    return new NamedForm(named);
  }

  /** The keys of an enum, as the mapper names them. */
  public static List<Option> options(Class<?> type, Mapping mapping) {
    Deriver deriver = new Deriver(TypeUse.of(type), type, mapping, true);
    Form form =
        deriver.guarded(type.getSimpleName(), () -> new EnumForms(deriver).body(TypeUse.of(type)));
    if (!(form instanceof ChoiceForm) || deriver.binder.hasOwnBinding(TypeUse.of(type))) {
      deriver.problem("it has its own serializer, so its keys are not known.");
    }
    Problems.raise(type.getSimpleName(), deriver.problems);
    return ((ChoiceForm) form).options();
  }

  boolean has(Features.Feature feature) {
    return mapping.features().has(feature);
  }

  /** The type without the constraints that are skipped. {@code @Null} stays, to allow null. */
  TypeUse enforced(TypeUse type) {
    return enforced(type, skipsConstraints);
  }

  private static TypeUse enforced(TypeUse type, boolean skipsConstraints) {
    return !skipsConstraints
        ? type
        : type.withAnnotations(
            type.annotations().stream()
                .filter(
                    each ->
                        !ConstraintAnnotations.isForValidator(each)
                            || (each.annotationType().getSimpleName().equals("Null")
                                && !type.raw().isPrimitive()))
                .toList());
  }

  /**
   * Whether readers will ask the mapper before they refuse a key or a tag. No schema shows that.
   */
  boolean asksMapper() {
    return !forExport && has(Features.Feature.RECOVERS);
  }

  /** A fault in a lenient value is no error: {@link #attempt} leaves that value to Jackson. */
  void problem(String text) {
    if (lenient) {
      throw new Panic(text);
    }
    problems.add(where + ": " + text);
  }

  /** Says that a declared rule cannot be checked: in a warning, by explain and in the schema. */
  void unenforced(String ruleAndReason) {
    log.unenforced(where, ruleAndReason);
  }

  boolean lenient() {
    return lenient;
  }

  /** Runs a step as part of a lenient value, or of a strict one. */
  <T> T as(boolean leniently, Supplier<T> step) {
    boolean outer = lenient;
    lenient = leniently;
    try {
      return step.get();
    } finally {
      lenient = outer;
    }
  }

  /** Derives a lenient form. It is null if the engine can't, since Jackson could read it before. */
  @Nullable Form attempt(TypeUse type, Supplier<Form> step) {
    try {
      return as(true, step);
    } catch (Panic e) {
      log.put(
          where,
          type.raw(),
          new Binding(Explanation.Mode.JACKSON, Objects.requireNonNull(e.getMessage()), false));
      return null;
    }
  }

  /** Runs one step. A panic in it is one more problem, so that all are named at once. */
  Form guarded(String subject, Supplier<Form> step) {
    String outer = where;
    where = subject;
    try {
      return step.get();
    } catch (Panic e) {
      problem(Objects.requireNonNull(e.getMessage()));
      return ObjectForm.of(List.of(), false, Assembly.NONE);
    } finally {
      where = outer;
    }
  }

  /** Adds problems that name their own subjects. */
  void problems(Collection<String> named) {
    problems.addAll(named);
  }

  void checkLater(UnionForm union) {
    untagged.add(union);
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
        ? Constraints.reporting(enforced(type), mapping.features())
        : Reporting.USUAL;
  }

  /** The rules for a value that is not null. */
  List<Rule> rules(TypeUse type) {
    return Constraints.rules(
        enforced(type), mapping.settings(), mapping.reads() ? this::unenforced : unused -> {});
  }

  private Form constrained(Form form, TypeUse type) {
    List<Rule> rules = rules(type);
    return rules.isEmpty() ? form : new RuledForm(form, rules);
  }

  /** Notes, for schemas, a check on the whole of the value whose definition is being derived. */
  void alsoChecked(String what) {
    if (forExport) {
      notes.add(NoteRule.alsoChecked(what));
    }
  }

  private Form elementAsUsual(TypeUse declared) {
    TypeUse type = enforced(declared);
    Annotations annotations = new Annotations(type.annotations());
    if (Optionals.isOptional(type.raw())) {
      return nullable(type, present(type), Optionals.empty(type.raw()));
    } else if (type.raw() == Object.class
        && !lenient
        && type.variable() == null
        && annotations.allowsNull(true)) {
      return AnyForm.of(Kind.all(), AnyForm.Carrier.PLAIN);
    }
    return orNull(
        type, present(type), !type.raw().isPrimitive() && annotations.allowsNull(lenient), null);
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
            ? new Annotations(enforced(ModuleContainers.content(type)).annotations())
                .allowsNull(true)
            : allowed;
    if (mapping.reads()
        && !type.raw().isPrimitive()
        && (reference || (lenient && DelegatedForms.isMappers(present)))
        && !Constraints.requiresNull(type)) {
      return delegated.mappingNull(
          present, type, handle != null ? handle : handleOf(type), takesNull, allowed);
    }
    return takesNull ? nullable(type, present, null) : delegated.refusingNull(present);
  }

  boolean requiresNull(TypeUse type) {
    return !skipsConstraints
        && Constraints.requiresNull(
            Optionals.isOptional(type.raw()) ? Optionals.content(type) : type);
  }

  Form nullable(TypeUse type, Form present, @Nullable Object empty) {
    if (mapping.reads() && !skipsConstraints && Constraints.forbidsNullContent(type)) {
      return present;
    } else if (requiresNull(type)) {
      return new NullableForm(AnyForm.of(Set.of(Kind.NULL), AnyForm.Carrier.NONE), empty);
    } else if (has(Features.Feature.UNKNOWN_ENUMS_AS_NULL)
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
    Binding own = binder.ofProperty(described, type);
    if (own != null) {
      log.put(where, type.raw(), own);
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
      return new StringifiedForm(as(false, () -> present(inString)), StringifiedForm.Mode.DOCUMENT);
    }
    Binding binding = own != null ? own : bindingOf(type);
    boolean reference = !optional && mapping.isReference(raw);
    if (!binding.byEngine() && !lenient && !optional && !reference) {
      // A constraint that does not apply is the same error, whoever binds the value.
      rules(type);
    }
    boolean named =
        own == null
            && (raw.isRecord() || raw.isEnum())
            && declarations.inScope(raw)
            && !declarations.inherited(raw).jackson().hasTypeInfo();
    Form form =
        delegated.of(
            type,
            binding,
            handle,
            named,
            () ->
                reference
                    ? present(ModuleContainers.content(type))
                    : WireFormats.quoted(
                        constrained(targets.form(type), type), type, mapping.reads()));
    form = schemas.apply(form, new Annotations(type.annotations()).get(Satisfies.class));
    return binding.isStrict() && !mapping.reads() && mayBeSubclass(type)
        ? new DelegatedForm(
            form,
            AnyForm.of(Kind.allButNull(), AnyForm.Carrier.PLAIN),
            DelegatedForm.When.ALWAYS,
            ValueCheck.NONE)
        : form;
  }

  /** A type's whole form, under the schema on its declaration. */
  Form satisfying(TypeUse type, Form whole) {
    return schemas.apply(whole, declarations.own(type.raw()).get(Satisfies.class));
  }

  /** Whether a type's JSON is the same on any mapper. */
  boolean isExact(Class<?> type) {
    return declarations.own(type).get(Exact.class) != null;
  }

  /** A subclass has more to write, so such a value is written by its own class. */
  @SuppressWarnings("ReferenceEquality") // Only the value that was asked for is known to be exact.
  private boolean mayBeSubclass(TypeUse type) {
    Class<?> raw = type.raw();
    return type != top
        && !Modifier.isFinal(raw.getModifiers())
        && DeclaredProperty.mayHave(raw)
        && !mapping.settings().extensions().isScalar(raw)
        && binder.familyOf(raw) == null;
  }

  private Binding bindingOf(TypeUse type) {
    String id = type.id() + type.annotations() + lenient;
    Binding binding = bindings.get(id);
    if (binding == null) {
      targets.checkAnnotations(type.raw());
      binding = binder.ofType(type, lenient, type.raw() == root);
      if (type.raw().isEnum()
          && !binding.byEngine()
          && !lenient
          && declarations.inScope(type.raw())) {
        new EnumForms(this).checkUnmarked(type.raw());
      }
      log.type(type, binding);
      bindings.put(id, binding);
    }
    return binding;
  }

  private ForeignForm.Binding handleOf(TypeUse type) {
    return lenient && property != null ? mapping.binding(type, property) : mapping.binding(type);
  }

  /**
   * A name for a form that is derived later, which lets types refer to themselves.
   *
   * @param role tells apart several forms of one type; it is added to the name
   */
  NamedForm define(TypeUse annotated, String role, Function<TypeUse, Form> source) {
    TypeUse type = annotated.withAnnotations(List.of());
    if (Types.isEndless(type)) {
      throw new Panic(
          type.raw().getSimpleName() + " refers to itself with ever larger type arguments.");
    }
    String id =
        (role.isEmpty() ? type.id() : type.id() + "#" + role) + (lenient ? Definition.LENIENT : "");
    NamedForm named = definitions.get(id);
    if (named != null) {
      return named;
    }
    String name =
        type.raw().getSimpleName()
            + role
            + type.name().substring(type.raw().getSimpleName().length());
    boolean leniently = lenient;
    Definition definition =
        new Definition(
            name, id, type.raw(), docs.of(type.raw()), () -> body(id, type, leniently, source));
    named = new NamedForm(definition);
    definitions.put(id, named);
    pending.add(definition);
    if (forExport && !type.arguments().isEmpty()) {
      TypeUse template = Types.template(type.raw());
      definition.setGeneric(
          new Definition.Generic(
              define(template, role, source).definition(),
              template.arguments().stream().map(TypeUse::name).toList(),
              type.arguments().stream().map(this::element).toList()));
    }
    return named;
  }

  /** Derives a definition's form, which owes nothing to the place where it is first needed. */
  private Form body(String id, TypeUse type, boolean leniently, Function<TypeUse, Form> source) {
    ForeignForm.Binding outer = property;
    property = null;
    List<String> unenforced = new ArrayList<>();
    List<Rule> outerNotes = notes;
    notes = new ArrayList<>();
    Supplier<Form> step =
        () -> satisfying(type, noted(leniently ? lenientBody(type, source) : source.apply(type)));
    Form form = log.collecting(unenforced, () -> as(false, () -> guarded(type.name(), step)));
    property = outer;
    notes = outerNotes;
    Definition definition = Objects.requireNonNull(definitions.get(id)).definition();
    definition.setDoc(definition.doc().withUnenforced(unenforced));
    return form;
  }

  private Form noted(Form form) {
    return notes.isEmpty() ? form : new RuledForm(form, List.copyOf(notes));
  }

  private Form lenientBody(TypeUse type, Function<TypeUse, Form> source) {
    Form form = attempt(type, () -> source.apply(type));
    return form != null
        ? form
        : DelegatedForm.checked(
            delegated.body(type), mapping.reads() ? checks.of(type, true) : ValueCheck.NONE);
  }
}
