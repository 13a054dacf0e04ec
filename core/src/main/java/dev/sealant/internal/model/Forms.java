package dev.sealant.internal.model;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Questions about a form that more than one walk asks. */
public final class Forms {
  private Forms() {}

  /** The form behind any names and Java wrappers. */
  public static Form resolve(Form form) {
    Form current = form;
    while (true) {
      if (current instanceof NamedForm named) {
        current = named.definition().form();
      } else if (current instanceof WrappedForm wrapped) {
        current = wrapped.inner();
      } else if (current instanceof DelegatedForm delegated) {
        current = delegated.described();
      } else {
        return current;
      }
    }
  }

  /** The form behind any names, Java wrappers and constraints. */
  public static Form bare(Form form) {
    Form resolved = resolve(form);
    return resolved instanceof RuledForm ruled ? bare(ruled.inner()) : resolved;
  }

  /** The kinds of JSON value that a form may accept. */
  public static Set<Kind> kinds(Form form) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Form leaf : alternatives(form)) {
      kinds.addAll(leafKinds(leaf));
    }
    return kinds;
  }

  /** The kinds of these literals. */
  public static Set<Kind> kinds(Collection<Literal> literals) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Literal literal : literals) {
      kinds.add(literal.kind());
    }
    return kinds;
  }

  /** The bare forms that a value may have, with unions, nullables and outlines opened. */
  public static List<Form> alternatives(Form form) {
    List<Form> leaves = new ArrayList<>();
    collect(form, leaves, Collections.newSetFromMap(new IdentityHashMap<>()));
    return leaves;
  }

  /** The keys that the objects among a form's alternatives have a name for. */
  public static List<String> keys(Form form) {
    Set<String> keys = new LinkedHashSet<>();
    for (Form leaf : alternatives(form)) {
      if (leaf instanceof ObjectForm object) {
        keys.addAll(object.keys());
      } else if (leaf instanceof EnvelopeForm envelope) {
        keys.addAll(envelope.ownKeys());
        envelope.parts().forEach(part -> keys.addAll(part.allKeys()));
      }
    }
    return List.copyOf(keys);
  }

  /** The other keys that the objects among a form's alternatives read this tag from. */
  public static List<String> aliasesOfTag(Form form, String key) {
    Set<String> aliases = new LinkedHashSet<>();
    for (Form leaf : alternatives(form)) {
      if ((leaf instanceof EnvelopeForm envelope ? envelope.own() : leaf)
          instanceof ObjectForm object) {
        for (Field field : object.fields()) {
          if (field.role() == Field.Role.TAG && field.name().equals(key)) {
            aliases.addAll(field.aliases());
          }
        }
      }
    }
    return List.copyOf(aliases);
  }

  /** Whether an object among a form's alternatives takes its keys in any case. */
  public static boolean keysIgnoreCase(Form form) {
    for (Form leaf : alternatives(form)) {
      if ((leaf instanceof EnvelopeForm envelope ? envelope.own() : leaf)
              instanceof ObjectForm object
          && object.ignoreCase()) {
        return true;
      }
    }
    return false;
  }

  private static void collect(Form form, List<Form> leaves, Set<Form> seen) {
    Form bare = bare(form);
    if (!seen.add(bare)) {
      return;
    }
    if (bare instanceof UnionForm union) {
      for (Variant variant : union.all()) {
        collect(variant.form(), leaves, seen);
      }
    } else if (bare instanceof NullableForm nullable) {
      collect(nullable.present(), leaves, seen);
      leaves.add(AnyForm.of(EnumSet.of(Kind.NULL), AnyForm.Carrier.NONE));
    } else if (bare instanceof OpaqueVariantForm kept) {
      collect(kept.outline(), leaves, seen);
    } else {
      leaves.add(bare);
    }
  }

  private static Set<Kind> leafKinds(Form leaf) {
    if (leaf instanceof AnyForm any) {
      return any.kinds();
    } else if (leaf instanceof ChoiceForm choice) {
      return choice.options().isEmpty() ? Set.of(Kind.STRING) : kinds(choice.literals());
    } else if (leaf instanceof OpenForm open) {
      return leafKinds(open.choice());
    } else if (leaf instanceof KeySetForm listed) {
      return leafKinds(listed.current());
    } else if (leaf instanceof ExceptForm except) {
      return except.kinds();
    } else if (leaf instanceof ObjectForm
        || leaf instanceof EnvelopeForm
        || leaf instanceof MapForm) {
      return Set.of(Kind.OBJECT);
    } else if (leaf instanceof ListForm || leaf instanceof TupleForm) {
      return Set.of(Kind.ARRAY);
    } else if (leaf instanceof StringifiedForm quoted) {
      Set<Kind> kinds = EnumSet.of(Kind.STRING);
      kinds.addAll(
          quoted.mode() == StringifiedForm.Mode.SCALAR_OR_UNQUOTED
              ? kinds(quoted.content())
              : Set.of());
      return kinds;
    } else if (leaf instanceof TextForm) {
      return Set.of(Kind.STRING);
    } else if (leaf instanceof NumberForm) {
      return Set.of(Kind.NUMBER);
    }
    return leaf instanceof BooleanForm ? Set.of(Kind.BOOLEAN) : Kind.allButNull();
  }
}
