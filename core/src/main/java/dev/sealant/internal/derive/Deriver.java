package dev.sealant.internal.derive;

import dev.sealant.Exact;
import dev.sealant.Panic;
import dev.sealant.Satisfies;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.Annotations;
import dev.sealant.internal.annotation.ConstraintAnnotations;
import dev.sealant.internal.annotation.Declarations;
import dev.sealant.internal.binding.Binder;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.reflect.Optionals;
import dev.sealant.internal.reflect.Types;
import dev.sealant.internal.report.Problems;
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
  final BodyForms records = new BodyForms(this);

  final SchemaRules schemas;
  private final boolean forExport;
  private final Set<String> problems = new LinkedHashSet<>();
  private final TypeForms targets;
  private final Map<String, NamedForm> definitions = new HashMap<>();
  private final Deque<Definition> pending = new ArrayDeque<>();

  private final List<UnionForm> untagged = new ArrayList<>();
  private String where;

  private Deriver(TypeUse type, Mapping mapping, boolean forExport) {
    this.mapping = mapping;
    this.declarations = new Declarations(mapping);
    this.binder = new Binder(mapping, declarations);
    this.docs = new DocFinder(declarations, forExport);
    this.schemas = new SchemaRules(mapping);
    this.forExport = forExport;
    this.targets = new TypeForms(this, type.raw());
    this.where = type.name();
  }

  /**
   * The form of a type.
   *
   * @param forExport whether to add what only exporters need: descriptions and generic templates
   * @throws Panic that names every problem in the declarations
   */
  public static Form derive(TypeUse type, Mapping mapping, boolean forExport) {
    return derive(type, new Deriver(type, mapping, forExport));
  }

  /** The form of a type that is met inside another value, and so is not chosen as a root. */
  public static Form nested(TypeUse type, Mapping mapping) {
    return derive(type, new Deriver(TypeUse.of(void.class), mapping, false));
  }

  private static Form derive(TypeUse type, Deriver deriver) {
    Form form = deriver.guarded(type.name(), () -> deriver.present(type));
    while (!deriver.pending.isEmpty()) {
      deriver.pending.remove().form();
    }
    if (deriver.problems.isEmpty()) {
      for (UnionForm union : deriver.untagged) {
        deriver.problems.addAll(Shadowing.problems(union));
      }
    }
    Problems.raise(type.name(), deriver.problems);
    return form;
  }

  /** The keys of an enum, as the mapper names them. */
  public static List<Option> options(Class<?> type, Mapping mapping) {
    Deriver deriver = new Deriver(TypeUse.of(type), mapping, true);
    Form form =
        deriver.guarded(type.getSimpleName(), () -> new EnumForms(deriver).body(TypeUse.of(type)));
    if (form instanceof ForeignForm) {
      deriver.problem("it has its own serializer, so its keys are not known.");
    }
    Problems.raise(type.getSimpleName(), deriver.problems);
    return ((ChoiceForm) form).options();
  }

  boolean has(Features.Feature feature) {
    return mapping.features().has(feature);
  }

  /** Whether Jakarta's constraints are left to a validator. An export has them all the same. */
  private boolean skipsConstraints() {
    return !forExport
        && mapping.reads()
        && (!mapping.settings().enforcement().constraints()
            || has(Features.Feature.SKIP_CONSTRAINTS));
  }

  /** The type without the constraints that are skipped. {@code @Null} stays, to allow null. */
  TypeUse enforced(TypeUse type) {
    return !skipsConstraints()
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

  void problem(String text) {
    problems.add(where + ": " + text);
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
    TypeUse type = enforced(declared);
    Annotations annotations = new Annotations(type.annotations());
    if (Optionals.isOptional(type.raw())) {
      return nullable(type, present(type), Optionals.empty(type.raw()));
    } else if (type.raw() == Object.class
        && type.variable() == null
        && annotations.allowsNull(true)) {
      return AnyForm.of(Kind.all(), AnyForm.Carrier.PLAIN);
    }
    return !type.raw().isPrimitive() && annotations.allowsNull(false)
        ? nullable(type, present(type), null)
        : present(type);
  }

  boolean requiresNull(TypeUse type) {
    return !skipsConstraints()
        && Constraints.requiresNull(
            Optionals.isOptional(type.raw()) ? Optionals.content(type) : type);
  }

  Form nullable(TypeUse type, Form present, @Nullable Object empty) {
    if (mapping.reads() && !skipsConstraints() && Constraints.forbidsNullContent(type)) {
      return present;
    } else if (requiresNull(type)) {
      return new NullableForm(AnyForm.of(Set.of(Kind.NULL), AnyForm.Carrier.NONE), empty);
    } else if (has(Features.Feature.UNKNOWN_ENUMS_AS_NULL)
        && type.raw().isEnum()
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
    if (type.variable() != null) {
      return new AnyForm(Kind.allButNull(), AnyForm.Carrier.PLAIN, type.variable());
    } else if (Optionals.isOptional(type.raw())) {
      TypeUse content = Optionals.content(type);
      return Optionals.wrap(
          type.raw(), Optionals.isOptional(content.raw()) ? element(content) : present(content));
    }
    return schemas.apply(
        Constraints.apply(targets.form(type), enforced(type)),
        new Annotations(type.annotations()).get(Satisfies.class));
  }

  /** A type's whole form, under the schema on its declaration. */
  Form satisfying(TypeUse type, Form whole) {
    return schemas.apply(whole, declarations.own(type.raw()).get(Satisfies.class));
  }

  /** Whether a type's JSON is the same on any mapper. */
  boolean isExact(Class<?> type) {
    return declarations.own(type).get(Exact.class) != null;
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
    String id = role.isEmpty() ? type.id() : type.id() + "#" + role;
    NamedForm named = definitions.get(id);
    if (named != null) {
      return named;
    }
    String name =
        type.raw().getSimpleName()
            + role
            + type.name().substring(type.raw().getSimpleName().length());
    Definition definition =
        new Definition(
            name,
            id,
            type.raw(),
            docs.of(type.raw()),
            () -> guarded(type.name(), () -> satisfying(type, source.apply(type))));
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
}
