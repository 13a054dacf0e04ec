package dev.sealant.schema.internal.export;

import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.ExceptForm;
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
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Describes forms of one direction in JSON Schema 2020-12. Every call gives a new, mutable map. */
final class SchemaWalk implements Form.Visitor<Map<String, Object>> {
  private final Dialect dialect;
  private final Function<Definition, String> names;
  private final ForeignSchemas foreign;
  final OpenApiExtras extras;
  private final LiteralSchemas literals;
  private final ObjectSchemas objects;
  private final EnvelopeSchemas envelopes;
  private final KeySchemas keys;
  private final RuleKeywords rules;
  private final Deque<Definition> pending = new ArrayDeque<>();

  SchemaWalk(
      Dialect dialect, boolean output, Function<Definition, String> names, ForeignSchemas foreign) {
    this(dialect, output, names, foreign, OpenApiExtras.NONE);
  }

  SchemaWalk(
      Dialect dialect,
      boolean output,
      Function<Definition, String> names,
      ForeignSchemas foreign,
      OpenApiExtras extras) {
    this.extras = extras;
    this.dialect = dialect;
    this.names = names;
    this.foreign = foreign;
    this.literals = new LiteralSchemas(dialect);
    this.objects = new ObjectSchemas(this, dialect, output);
    this.envelopes = new EnvelopeSchemas(this, dialect, output);
    this.keys = new KeySchemas(this, dialect);
    this.rules = new RuleKeywords(dialect);
  }

  /** The definitions that the forms walked so far refer to, at any depth, sorted by name. */
  Map<String, Object> definitions() {
    Map<String, Object> schemas = new TreeMap<>();
    while (!pending.isEmpty()) {
      Definition definition = pending.removeFirst();
      String name = names.apply(definition);
      if (!schemas.containsKey(name)) {
        foreign.checkNotDescribed(definition);
        Form form = definition.form();
        Map<String, Object> schema =
            form instanceof UnionForm union ? variants(union) : form.accept(this);
        schemas.put(name, documented(schema, definition.doc()));
      }
    }
    schemas.putAll(rules.embedded.definitions());
    return schemas;
  }

  /** A definition's or a field's schema, with all that is said about it. */
  Map<String, Object> documented(Map<String, Object> schema, Doc doc) {
    Map<String, Object> documented = SchemaSyntax.documented(schema, doc);
    extras.annotate(documented, doc.swagger());
    return documented;
  }

  ObjectSchemas objects() {
    return objects;
  }

  KeySchemas keys() {
    return keys;
  }

  @Override
  public Map<String, Object> any(AnyForm form) {
    Set<Kind> kinds = form.kinds();
    if (kinds.equals(Kind.all())) {
      return Json.object();
    } else if (kinds.equals(Kind.allButNull())) {
      return SchemaSyntax.notNull();
    }
    List<String> types =
        kinds.stream().sorted().map(kind -> kind.name().toLowerCase(Locale.ROOT)).toList();
    return types.isEmpty() ? SchemaSyntax.nothing() : SchemaSyntax.type(types);
  }

  @Override
  public Map<String, Object> bool(BooleanForm form) {
    return Json.object("type", "boolean");
  }

  @Override
  public Map<String, Object> number(NumberForm form) {
    return literals.number(form);
  }

  @Override
  public Map<String, Object> text(TextForm form) {
    Map<String, Object> schema = Json.object("type", "string");
    TextForm.Format format = form.format();
    if (format != null) {
      foreign.checkNotDescribed(format.type());
      rules.format(schema, format.schemaFormat(), format.pattern());
      if (format.schemaFormat() == null && dialect.exact()) {
        SchemaSyntax.alsoChecked(schema, format.type().getSimpleName());
      }
    }
    return schema;
  }

  @Override
  public Map<String, Object> stringified(StringifiedForm form) {
    if (form.mode() == StringifiedForm.Mode.DOCUMENT) {
      Map<String, Object> schema =
          Json.object(
              "type",
              "string",
              "contentMediaType",
              "application/json",
              "contentSchema",
              form.content().accept(this));
      SchemaSyntax.alsoChecked(schema, "the JSON inside the string");
      return schema;
    }
    Map<String, Object> quoted = keys.quoted(form);
    // Generators and models are better off with one spelling.
    return form.mode() == StringifiedForm.Mode.SCALAR || !dialect.exact()
        ? quoted
        : SchemaSyntax.anyOf(List.of(quoted, form.content().accept(this)));
  }

  @Override
  public Map<String, Object> choice(ChoiceForm form) {
    Map<String, Object> known = literals.choice(form);
    return form.rest() == null ? known : literals.orOthers(known, Forms.kinds(form));
  }

  @Override
  public Map<String, Object> except(ExceptForm form) {
    return literals.except(form);
  }

  @Override
  public Map<String, Object> keySet(KeySetForm form) {
    return choice(form.current());
  }

  @Override
  public Map<String, Object> open(OpenForm form) {
    return literals.orOthers(named(form.known()), form.unknownKinds());
  }

  @Override
  public Map<String, Object> nullable(NullableForm form) {
    return SchemaSyntax.orNull(form.present().accept(this));
  }

  @Override
  public Map<String, Object> list(ListForm form) {
    Map<String, Object> schema = Json.object("type", "array", "items", form.element().accept(this));
    if (form.unique()) {
      schema.put("uniqueItems", true);
    }
    return schema;
  }

  @Override
  public Map<String, Object> tuple(TupleForm form) {
    return objects.tuple(form);
  }

  @Override
  public Map<String, Object> map(MapForm form) {
    Map<String, Object> schema = Json.object("type", "object");
    keys.restrict(schema, form.key(), List.of());
    schema.put("additionalProperties", form.value().accept(this));
    return schema;
  }

  @Override
  public Map<String, Object> object(ObjectForm form) {
    return objects.object(form);
  }

  @Override
  public Map<String, Object> envelope(EnvelopeForm form) {
    return envelopes.envelope(form);
  }

  @Override
  public Map<String, Object> union(UnionForm form) {
    List<Variant> all = form.all();
    return all.size() == 1 ? all.get(0).form().accept(this) : variants(form);
  }

  private Map<String, Object> variants(UnionForm form) {
    Set<Map<String, Object>> branches = new LinkedHashSet<>();
    Map<String, Object> mapping = Json.object();
    LayoutRule layout = LayoutRule.of(form.tagging());
    // A discriminator is a key that is always there, and that holds a string.
    boolean discriminated =
        dialect == Dialect.OPENAPI
            && layout.keyed()
            && form.whenMissing() == null
            && form.variants().stream().allMatch(variant -> variant.prefix() == null);
    for (Variant variant : form.all()) {
      if (dialect == Dialect.STRUCTURED_OUTPUT
          && (variant.prefix() != null || variant.equals(form.unknown()))) {
        continue;
      }
      Map<String, Object> branch = variant.form().accept(this);
      if (layout.tagged() && !layout.tagIsInJson()) {
        List<Literal> tags = variant.shownTags();
        branch.put("title", tags.isEmpty() ? "*" : tags.get(0).text());
      }
      branches.add(branch);
      discriminated &= branch.containsKey("$ref");
      for (Literal tag : variant.tags()) {
        discriminated &= tag.kind() == Kind.STRING;
        mapping.put(tag.text(), branch.get("$ref"));
      }
    }
    if (branches.isEmpty()) {
      return SchemaSyntax.nothing();
    }

    Map<String, Object> schema =
        Json.object(layout.tagIsInJson() ? "oneOf" : "anyOf", List.copyOf(branches));
    if (discriminated) {
      schema.put(
          "discriminator", Json.object("propertyName", form.tagging().key(), "mapping", mapping));
    }
    return schema;
  }

  @Override
  public Map<String, Object> opaqueVariant(OpaqueVariantForm form) {
    // What is kept is written as it came, so even in output its tag's key may be in any case.
    Map<String, Object> outline =
        form.outline() instanceof ObjectForm object && form.whole() instanceof AnyForm
            ? new ObjectSchemas(this, dialect, false).object(object)
            : form.outline().accept(this);
    if (form.whole() instanceof ForeignForm whole) {
      foreign.addTo(outline, whole, dialect);
    }
    return outline;
  }

  @Override
  public Map<String, Object> wrapped(WrappedForm form) {
    return form.inner().accept(this);
  }

  @Override
  public Map<String, Object> ruled(RuledForm form) {
    Map<String, Object> schema = form.inner().accept(this);
    Set<Kind> kinds = Forms.kinds(form.inner());
    form.rules().forEach(rule -> rules.add(schema, rule, kinds));
    return schema;
  }

  @Override
  public Map<String, Object> foreign(ForeignForm form) {
    String typeName = form.binding().typeName();
    Map<String, Object> described = typeName == null ? null : extras.describe(typeName);
    return described != null ? described : foreign.schemaOf(form, dialect);
  }

  @Override
  public Map<String, Object> delegated(DelegatedForm form) {
    return foreign.shown(form).accept(this);
  }

  @Override
  public Map<String, Object> named(NamedForm form) {
    pending.add(form.definition());
    return Json.object("$ref", dialect.reference(names.apply(form.definition())));
  }
}
