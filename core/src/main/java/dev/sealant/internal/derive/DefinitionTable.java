package dev.sealant.internal.derive;

import dev.sealant.Panic;
import dev.sealant.Satisfies;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.ValueCheck;
import dev.sealant.internal.reflect.Types;
import dev.sealant.internal.rule.NoteRule;
import dev.sealant.internal.rule.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The named forms of one model. Each is derived once, from a queue, so a deep model needs no stack.
 */
final class DefinitionTable {
  private final Deriver deriver;
  private final Map<String, NamedForm> definitions = new HashMap<>();
  private final Deque<Definition> pending = new ArrayDeque<>();

  /** What the definition that is being derived checks, and no keyword can say. */
  private List<Rule> notes = new ArrayList<>();

  DefinitionTable(Deriver deriver) {
    this.deriver = deriver;
  }

  /** Derives every form that has been given a name. */
  void finish() {
    while (!pending.isEmpty()) {
      pending.remove().form();
    }
  }

  /** Notes, for schemas, a check on the whole of the value whose definition is being derived. */
  void alsoChecked(String what) {
    if (deriver.forExport) {
      notes.add(NoteRule.alsoChecked(what));
    }
  }

  /** A type's whole form, under the schema on its declaration. */
  Form satisfying(TypeUse type, Form whole) {
    return deriver.schemas.apply(whole, deriver.declarations.own(type.raw()).get(Satisfies.class));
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
        (role.isEmpty() ? type.id() : type.id() + "#" + role)
            + (deriver.lenient() ? Definition.LENIENT : "");
    NamedForm named = definitions.get(id);
    if (named != null) {
      return named;
    }
    String name =
        type.raw().getSimpleName()
            + role
            + type.name().substring(type.raw().getSimpleName().length());
    boolean leniently = deriver.lenient();
    Definition definition =
        new Definition(
            name,
            id,
            type.raw(),
            deriver.docs.of(type.raw()),
            () -> body(id, type, leniently, source));
    named = new NamedForm(definition);
    definitions.put(id, named);
    pending.add(definition);
    if (deriver.forExport && !type.arguments().isEmpty()) {
      TypeUse template = Types.template(type.raw());
      definition.setGeneric(
          new Definition.Generic(
              define(template, role, source).definition(),
              template.arguments().stream().map(TypeUse::name).toList(),
              type.arguments().stream().map(deriver.values::element).toList()));
    }
    return named;
  }

  /** Derives a definition's form, which owes nothing to the place where it is first needed. */
  private Form body(String id, TypeUse type, boolean leniently, Function<TypeUse, Form> source) {
    List<String> unenforced = new ArrayList<>();
    List<Rule> outerNotes = notes;
    notes = new ArrayList<>();
    Supplier<Form> step =
        () -> satisfying(type, noted(leniently ? lenientBody(type, source) : source.apply(type)));
    Form form =
        deriver.log.collecting(
            unenforced,
            () ->
                deriver.as(
                    false,
                    () ->
                        deriver.guarded(type.name(), () -> deriver.values.outsideProperty(step))));
    notes = outerNotes;
    Definition definition = Objects.requireNonNull(definitions.get(id)).definition();
    definition.setDoc(definition.doc().withUnenforced(unenforced));
    return form;
  }

  private Form noted(Form form) {
    return notes.isEmpty() ? form : new RuledForm(form, List.copyOf(notes));
  }

  private Form lenientBody(TypeUse type, Function<TypeUse, Form> source) {
    Form form = deriver.attempt(type, () -> source.apply(type));
    return form != null
        ? form
        : DelegatedForm.checked(
            deriver.delegated.body(type),
            deriver.mapping.reads() ? deriver.checks.of(type, true) : ValueCheck.NONE);
  }
}
