package dev.sealant.internal.derive;

import dev.sealant.Exact;
import dev.sealant.Explanation;
import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.binding.Binder;
import dev.sealant.internal.binding.Binding;
import dev.sealant.internal.declared.SchemaRules;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.reflect.DeepModels;
import dev.sealant.internal.report.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Derives the form of a type, and of all that it refers to, in one direction. */
public final class Deriver {
  final Mapping mapping;
  final Declarations declarations;
  final Binder binder;
  final DocFinder docs;
  final ValueForms values;
  final DefinitionTable definitions = new DefinitionTable(this);
  final BodyForms bodies;
  final DelegatedForms delegated;
  final ResultRules checks;
  final BindingLog log = new BindingLog();
  final boolean forExport;

  final SchemaRules schemas;

  /** The type that was asked for. */
  final TypeUse top;

  /** Its class, if it is the root of a read or a write, and not met inside a value. */
  final Class<?> root;

  final boolean skipsConstraints;

  private final Set<String> problems = new LinkedHashSet<>();

  private final List<UnionForm> untagged = new ArrayList<>();

  /** The type or property that is being derived, for messages. */
  private String where;

  /** Whether that is inside a lenient value. */
  private boolean lenient;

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
    this.values = new ValueForms(this);
    this.bodies = new BodyForms(this, mapping.reads());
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
            unenforced,
            () -> guarded(top.name(), () -> values.reporting(top).around(values.present(top))));
    definitions.finish();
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

  /** Whether a type's JSON is the same on any mapper. */
  boolean isExact(Class<?> type) {
    return declarations.own(type).get(Exact.class) != null;
  }

  String where() {
    return where;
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
          new Binding(Explanation.Binding.JACKSON, Objects.requireNonNull(e.getMessage()), false));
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
}
