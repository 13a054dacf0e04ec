package dev.sealant.internal.derive;

import dev.sealant.Issue;
import dev.sealant.KeySet;
import dev.sealant.OneOf;
import dev.sealant.Open;
import dev.sealant.Panic;
import dev.sealant.Tagged;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Scope;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.Assembly;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.Kind;
import dev.sealant.internal.model.ListedForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.model.SelfDescribed;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.report.Problems;
import dev.sealant.internal.report.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Derives the form of a type, and of all that it refers to, in one direction. */
public final class Deriver {
  final Mapping mapping;
  final Declarations declarations;
  final Docs docs;
  final Records records = new Records(this);

  private final boolean forExport;
  private final Set<String> problems = new LinkedHashSet<>();
  private final Map<String, Form> targets = new HashMap<>();
  private final Map<String, NamedForm> definitions = new HashMap<>();
  private final Deque<Definition> pending = new ArrayDeque<>();
  private final Map<Class<?>, @Nullable Family> families = new HashMap<>();
  private final List<UnionForm> untagged = new ArrayList<>();
  private final Class<?> root;
  private String where;

  private Deriver(TypeUse type, Mapping mapping, boolean forExport) {
    this.mapping = mapping;
    this.declarations = new Declarations(mapping);
    this.docs = new Docs(declarations, forExport);
    this.forExport = forExport;
    this.root = type.raw();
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
        deriver.guarded(type.getSimpleName(), () -> new Enums(deriver).body(TypeUse.of(type)));
    if (form instanceof ForeignForm) {
      deriver.problem("it has its own serializer, so its keys are not known.");
    }
    Problems.raise(type.getSimpleName(), deriver.problems);
    return ((ChoiceForm) form).options();
  }

  boolean has(Features.Feature feature) {
    return mapping.features().has(feature);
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

  void checkLater(UnionForm union) {
    untagged.add(union);
  }

  /**
   * The form of an element, a map's value or a type argument: null is allowed only where marked.
   */
  Form element(TypeUse type) {
    Marks marks = new Marks(type.annotations());
    if (Optionals.isOptional(type.raw())) {
      return nullable(type, present(type), Optionals.empty(type.raw()));
    } else if (type.raw() == Object.class && type.variable() == null && marks.allowsNull(true)) {
      return AnyForm.of(Kind.all(), AnyForm.Carrier.PLAIN);
    }
    return !type.raw().isPrimitive() && marks.allowsNull(false)
        ? nullable(type, present(type), null)
        : present(type);
  }

  Form nullable(TypeUse type, Form present, @Nullable Object empty) {
    if (Constraints.requiresNull(type)) {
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
    return Constraints.apply(unruled(type), type);
  }

  private Form unruled(TypeUse type) {
    Class<?> raw = type.raw();
    Marks marks = new Marks(type.annotations());
    OneOf oneOf = marks.get(OneOf.class);
    if (ContainerTypes.isContainer(raw)) {
      return (!raw.isArray() && !isAllowed(raw)) || mapping.hasOwnBinding(type)
          ? foreign(type)
          : new ContainerTypes(this).form(type);
    } else if (oneOf != null) {
      return listed(oneOf.value(), raw);
    }
    Mark format = marks.jackson("JsonFormat");
    if (format != null && TextFormats.isTime(raw) && !format.text("pattern").isEmpty()) {
      return new TextForm(TextFormats.patterned(raw, format));
    } else if (format != null && raw.isRecord() && format.text("shape").equals("ARRAY")) {
      return define(type, "Array", each -> records.body(each, true));
    }
    TypeUse bare = type.withAnnotations(List.of());
    Form form = targets.get(bare.id());
    if (form == null) {
      form = target(bare);
      targets.put(bare.id(), form);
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
      return new Enums(this).open(type.argument(0));
    } else if (!mapping.reads()
        && (SelfDescribed.class.isAssignableFrom(raw) || Issue.class.isAssignableFrom(raw))) {
      return AnyForm.of(Kind.allButNull(), AnyForm.Carrier.PLAIN);
    }
    Form scalar = Scalars.of(raw);
    if (scalar != null) {
      return !isAllowed(raw) || hasOwnBinding(type) ? foreign(type) : scalar;
    }
    Family family = familyOf(raw);
    if (family != null) {
      problems.addAll(family.problems());
      return new Unions(this).target(type, family);
    }
    boolean chosen = raw == root || mapping.settings().scope().included().contains(raw);
    Marks marks = declarations.inherited(raw);
    if (marks.get(Tagged.class) != null && !raw.isSealed()) {
      throw new Panic(raw.getSimpleName() + " has @Tagged, but is not sealed.");
    } else if (declarations.inScope(raw) && declarations.isStrayVariant(raw)) {
      throw new Panic(
          raw.getSimpleName() + " has @Tag or @Unknown, but is no variant of a sealed type.");
    } else if (marks.hasTypeInfo() || !(chosen || isAllowed(raw))) {
      return foreign(type);
    } else if (raw.isEnum()) {
      return define(type, "", new Enums(this)::body);
    }
    return raw.isRecord() || (chosen && !Beans.isBean(raw))
        ? define(type, "", each -> records.body(each, false))
        : foreign(type);
  }

  /** Whether the module's scope lets it look inside a type. */
  boolean isAllowed(Class<?> raw) {
    Scope scope = mapping.settings().scope();
    // Naming one's own packages does not exclude the JDK's.
    return declarations.inScope(raw)
        || (Declarations.isJdks(raw)
            && new Scope(List.of(), scope.excludedPackages(), scope.included(), scope.excluded())
                .allows(raw));
  }

  @Nullable Family familyOf(Class<?> raw) {
    Class<?> top = Family.topOf(raw, declarations);
    if (top == null) {
      return null;
    }
    if (!families.containsKey(top)) {
      Family family = Family.under(top, declarations);
      families.put(top, family == null || hasOwnBinding(TypeUse.of(top)) ? null : family);
    }
    return families.get(top);
  }

  boolean hasOwnBinding(TypeUse type) {
    return declarations.inherited(type.raw()).namesOwnBinding(mapping.reads(), type.raw())
        || mapping.hasOwnBinding(type);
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
    return new ListedForm(name, keys, raw == String.class);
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
            () -> guarded(type.name(), () -> source.apply(type)));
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
