package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.FlatVariant;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.KeySetForm;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpaqueVariantForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.StringifiedForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.rule.KeywordSink;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.regex.PortablePattern;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the tests that tell untagged variants of one kind apart: a function for each definition
 * that they hold. Digits, times, repeated elements, patterns that only Java has and values that the
 * mapper binds are not tested.
 */
final class UntaggedTests {
  private final ExportContext context;
  private final Set<Prelude> shared;
  private final Map<String, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Deque<Definition> pending = new ArrayDeque<>();

  UntaggedTests(ExportContext context, Set<Prelude> shared) {
    this.context = context;
    this.shared = shared;
  }

  /** An expression for whether {@code value} fits this form. */
  String test(Form form) {
    return form instanceof NamedForm
        ? test(form, "value")
        : "((value: any) => " + test(form, "value") + ")(value)";
  }

  /** The functions that the tests so far call, and those that they call in turn. */
  List<String> functions() {
    List<String> functions = new ArrayList<>();
    while (!pending.isEmpty()) {
      Definition next = pending.removeFirst();
      String body = String.join("\n  && ", conditions(next.form(), "value"));
      functions.add(
          "function %s(value: any): boolean %s"
              .formatted(names.get(next.id()), TsSyntax.block(List.of("return " + body + ";"))));
    }
    return functions;
  }

  /** What the generated code calls a kind. */
  static String nameOf(Kind kind) {
    return Json.quoted(kind.name().toLowerCase(Locale.ROOT));
  }

  /** The keys that an object has a name for. */
  static Set<String> keysOf(ObjectForm object) {
    return new LinkedHashSet<>(object.keys());
  }

  private String test(Form form, String value) {
    return String.join(" && ", conditions(form, value));
  }

  private List<String> conditions(Form form, String value) {
    return form.accept(new Conditions(value));
  }

  private String call(Prelude function, String... arguments) {
    shared.add(function);
    return function.identifier + "(" + String.join(", ", arguments) + ")";
  }

  private static List<String> anyOf(Stream<String> tests) {
    List<String> all = tests.toList();
    return List.of(
        all.isEmpty()
            ? "false"
            : all.size() == 1 ? all.get(0) : "(" + String.join(" || ", all) + ")");
  }

  /** What must all hold of the value of one expression. */
  private final class Conditions implements Form.Visitor<List<String>> {
    private final String value;

    Conditions(String value) {
      this.value = value;
    }

    @Override
    public List<String> any(AnyForm form) {
      return form.kinds().containsAll(Kind.all())
          ? List.of(value + " !== undefined")
          : anyKind(form.kinds());
    }

    @Override
    public List<String> bool(BooleanForm form) {
      return List.of(is(Kind.BOOLEAN));
    }

    @Override
    public List<String> number(NumberForm form) {
      List<String> all = start(Kind.NUMBER);
      if (form.integral()) {
        all.add(value + " % 1 === 0");
      }
      if (form.max() != null && form.width() != NumberForm.Width.DOUBLE) {
        all.add("%1$s >= %2$s && %1$s <= %3$s".formatted(value, form.min(), form.max()));
      }
      return all;
    }

    @Override
    public List<String> text(TextForm form) {
      List<String> all = start(Kind.STRING);
      TextForm.Format format = form.format();
      if (format != null && format.pattern() != null) {
        all.add(matches(format.pattern()));
      }
      return all;
    }

    @Override
    public List<String> stringified(StringifiedForm form) {
      return anyKind(Forms.kinds(form));
    }

    @Override
    public List<String> choice(ChoiceForm form) {
      return form.rest() != null ? anyKind(Forms.kinds(form)) : oneOf(form.literals());
    }

    @Override
    public List<String> except(ExceptForm form) {
      List<String> all = new ArrayList<>(anyKind(form.kinds()));
      all.add("!(" + oneOf(form.excluded()).get(0) + ")");
      String position = "`${" + value + "}`.indexOf(%s)";
      if (!form.prefix().isEmpty()) {
        all.add(position.replace("%s", Json.quoted(form.prefix())) + " === 0");
      }
      form.excludedPrefixes()
          .forEach(prefix -> all.add(position.replace("%s", Json.quoted(prefix)) + " !== 0"));
      return all;
    }

    @Override
    public List<String> keySet(KeySetForm form) {
      return named(new NamedForm(context.keySet(form)));
    }

    @Override
    public List<String> open(OpenForm form) {
      return anyOf(Stream.of(test(form.known(), value), anyKind(form.unknownKinds()).get(0)));
    }

    @Override
    public List<String> nullable(NullableForm form) {
      return anyOf(Stream.of(value + " === null", test(form.present(), value)));
    }

    @Override
    public List<String> list(ListForm form) {
      return List.of(
          is(Kind.ARRAY), value + ".every((item: any) => " + test(form.element(), "item") + ")");
    }

    @Override
    public List<String> tuple(TupleForm form) {
      List<String> all = start(Kind.ARRAY);
      if (form.closed()) {
        all.add(value + ".length <= " + form.fields().size());
      }
      for (int i = 0; i < form.fields().size(); i++) {
        String element = value + "[" + i + "]";
        String fits = test(form.fields().get(i).form(), element);
        all.add(i < form.required() ? fits : "(" + element + " === undefined || " + fits + ")");
      }
      return all;
    }

    @Override
    public List<String> map(MapForm form) {
      return List.of(is(Kind.OBJECT), entries(form, call(Prelude.KEYS, value)));
    }

    @Override
    public List<String> object(ObjectForm form) {
      List<String> all = start(Kind.OBJECT);
      for (Field field : form.fields()) {
        List<String> places =
            field.keys().stream().map(key -> call(Prelude.OWN, value, Json.quoted(key))).toList();
        String found = places.get(0);
        if (places.size() > 1) {
          String given = "[" + String.join(", ", places) + "].filter((item) => item !== undefined)";
          all.add(given + ".length <= 1");
          found = given + "[0]";
        }
        String fits = test(field.form(), found);
        all.add(field.required() ? fits : "(" + found + " === undefined || " + fits + ")");
      }
      ObjectForm.Extras extras = form.extras();
      if (extras != null || form.closed()) {
        String others =
            "%s.filter((key) => (%s as string[]).indexOf(key) < 0)"
                .formatted(call(Prelude.KEYS, value), TsSyntax.strings(keysOf(form)));
        all.add(extras == null ? others + ".length === 0" : entries(extras.map(), others));
      }
      return all;
    }

    /** Which variant a stray key belongs to is not tested. */
    @Override
    public List<String> envelope(EnvelopeForm form) {
      List<String> all = new ArrayList<>(object(form.own().opened()));
      for (EnvelopeForm.Part part : form.parts()) {
        if (part.absent() == null) {
          all.add(test(FlatVariant.replace(part.union(), ObjectForm::opened), value));
        }
      }
      return all;
    }

    @Override
    public List<String> union(UnionForm form) {
      return anyOf(form.all().stream().map(variant -> test(variant.form(), value)));
    }

    @Override
    public List<String> opaqueVariant(OpaqueVariantForm form) {
      return form.outline().accept(this);
    }

    @Override
    public List<String> wrapped(WrappedForm form) {
      return form.inner().accept(this);
    }

    @Override
    public List<String> ruled(RuledForm form) {
      List<String> all = new ArrayList<>(form.inner().accept(this));
      Form subject = Forms.bare(form);
      if (!(subject instanceof ForeignForm)) {
        form.rules().forEach(rule -> rule.describe(new RuleTests(subject, all)));
      }
      return all;
    }

    /** Adds the tests for a rule's terms to a list. */
    private final class RuleTests implements KeywordSink {
      private final Form subject;
      private final List<String> all;

      RuleTests(Form subject, List<String> all) {
        this.subject = subject;
        this.all = all;
      }

      @Override
      public void size(int min, int max) {
        all.add("%1$s >= %2$s && %1$s <= %3$s".formatted(sizeOf(subject), min, max));
      }

      @Override
      public void bound(BigDecimal limit, boolean lower, boolean inclusive) {
        all.add(value + (lower ? " >" : " <") + (inclusive ? "= " : " ") + limit);
      }

      @Override
      public void digits(int integer, int fraction) {}

      @Override
      public void pattern(Pattern pattern) {
        all.add(matches(pattern));
      }

      @Override
      public void notOnly(String characters) {
        all.add("/[^" + characters + "]/.test(" + value + ")");
      }

      @Override
      public void constant(boolean expected) {
        all.add(value + " === " + expected);
      }

      @Override
      public void alsoChecked(String what) {}
    }

    @Override
    public List<String> foreign(ForeignForm form) {
      return List.of(value + " !== undefined", value + " !== null");
    }

    @Override
    public List<String> named(NamedForm form) {
      Definition definition = form.definition();
      String name = names.get(definition.id());
      if (name == null) {
        name = "$" + TsSyntax.claim("fits" + TsSyntax.capitalised(definition.name()), taken);
        names.put(definition.id(), name);
        pending.add(definition);
      }
      return List.of(name + "(" + value + ")");
    }

    /** Tests the entries at these keys. A key that stands for a number or a boolean is its text. */
    private String entries(MapForm map, String keys) {
      Set<Kind> kinds = Forms.kinds(map.key());
      List<String> keyTests = new ArrayList<>();
      if (kinds.contains(Kind.STRING)) {
        keyTests.add(test(map.key(), "entry[0]"));
      }
      if (kinds.contains(Kind.NUMBER) || kinds.contains(Kind.BOOLEAN)) {
        keyTests.add(
            "/^(0|-?[1-9]\\d*|true|false)$/.test(entry[0]) && "
                + test(map.key(), "globalThis.JSON.parse(entry[0])"));
      }
      return "%s.map((key): any => [key, %s[key]]).every((entry) => %s && %s)"
          .formatted(keys, value, anyOf(keyTests.stream()).get(0), test(map.value(), "entry[1]"));
    }

    private String sizeOf(Form subject) {
      if (subject instanceof MapForm) {
        return call(Prelude.KEYS, value) + ".length";
      }
      return subject instanceof ListForm ? value + ".length" : call(Prelude.LENGTH, value);
    }

    private String matches(Pattern pattern) {
      return PortablePattern.of(pattern)
          .map(portable -> Json.quoted("^(?:" + portable + ")$"))
          .map(source -> "new globalThis.RegExp(" + source + ", \"u\").test(" + value + ")")
          .orElse("true");
    }

    private List<String> oneOf(List<Literal> literals) {
      return anyOf(literals.stream().map(literal -> value + " === " + TsSyntax.literal(literal)));
    }

    private List<String> anyKind(Set<Kind> kinds) {
      return anyOf(kinds.stream().sorted().map(this::is));
    }

    private List<String> start(Kind kind) {
      return new ArrayList<>(List.of(is(kind)));
    }

    private String is(Kind kind) {
      return call(Prelude.KIND, value) + " === " + nameOf(kind);
    }
  }
}
