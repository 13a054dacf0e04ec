package dev.sealant.internal.shape;

import dev.sealant.Panic;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.UnionForm;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives names to the shapes that are built at run time, and lets them refer to themselves. */
public final class ShapeDefinitions {
  /** The definitions whose forms are being made, which nothing may ask for yet. */
  private static final Set<Definition> UNFINISHED = ConcurrentHashMap.newKeySet();

  private ShapeDefinitions() {}

  /** A form under a name. Its definition is complete, so that threads can share it. */
  public static NamedForm named(String name, Doc doc, Form form) {
    Definition definition =
        new Definition(checked(name), Signatures.id(name, doc, form), null, doc, () -> form);
    definition.form();
    return new NamedForm(definition);
  }

  /** A shape under a name, made from a shape that stands for the result. */
  public static FormShape recursive(String name, Doc doc, UnaryOperator<FormShape> body) {
    // The id depends on the form, which refers to the id: a draft with a stand-in breaks the
    // circle.
    Form draft = new Knot(checked(name), name, doc).tie(body).input();
    Knot knot = new Knot(name, Signatures.id(name, doc, draft), doc);
    knot.tie(body);
    return knot.self;
  }

  private static String checked(String name) {
    if (name.isBlank()) {
      throw new Panic("The name of a shape cannot be blank.");
    }
    return name;
  }

  /** A pair of definitions that exist before their forms do. */
  private static final class Knot {
    private final Definition input;
    private final Definition output;
    private final FormShape self;
    private @Nullable FormShape body;

    Knot(String name, String id, Doc doc) {
      input = new Definition(name, id, null, doc, () -> body(name).input());
      output = new Definition(name, id, null, doc, () -> body(name).output());
      Form written = new NamedForm(output);
      self = new FormShape(name, new NamedForm(input), () -> written);
    }

    private FormShape body(String name) {
      if (body == null) {
        throw new Panic(name + " cannot be used before it is complete.");
      }
      return body;
    }

    FormShape tie(UnaryOperator<FormShape> from) {
      FormShape made;
      UNFINISHED.add(input);
      try {
        made = from.apply(self);
      } finally {
        UNFINISHED.remove(input);
      }
      body = made;
      if (leadsTo(input, made.input(), new HashSet<>())) {
        throw new Panic(self.name() + " stands for itself, with no object or array in between.");
      }
      input.form();
      output.form();
      return made;
    }
  }

  /** Whether a reader of this form could come to the definition without reading anything. */
  private static boolean leadsTo(Definition goal, Form form, Set<Definition> seen) {
    if (form instanceof NamedForm named) {
      Definition definition = named.definition();
      return definition == goal
          || (!UNFINISHED.contains(definition)
              && seen.add(definition)
              && leadsTo(goal, definition.form(), seen));
    } else if (form instanceof NullableForm nullable) {
      return leadsTo(goal, nullable.present(), seen);
    }
    return form instanceof UnionForm union
        && union.all().stream().anyMatch(variant -> leadsTo(goal, variant.form(), seen));
  }
}
