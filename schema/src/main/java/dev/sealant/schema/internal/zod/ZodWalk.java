package dev.sealant.schema.internal.zod;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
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
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.schema.internal.export.ValueSchemas;
import dev.sealant.schema.internal.typescript.TsSyntax;
import dev.sealant.schema.internal.typescript.TsType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the schema of a form. */
final class ZodWalk implements Form.Visitor<ZodSchema> {
  private final ZodOptions options;
  private final Set<ZodHelper> helpers;
  private final Function<Definition, ZodSchema> references;
  private final Set<Class<?>> foreignTypes = new HashSet<>();
  private final ValueSchemas values = new ValueSchemas();
  private final ZodKeywords keywords;
  private final ZodObjects objects;

  /**
   * Prepares a walk.
   *
   * @param helpers where to note the shared declarations that the schemas use
   */
  ZodWalk(ZodOptions options, Set<ZodHelper> helpers, Function<Definition, ZodSchema> references) {
    this.options = options;
    this.helpers = helpers;
    this.references = references;
    this.keywords = new ZodKeywords(helpers);
    this.objects = new ZodObjects(this, options.output());
  }

  ZodSchema of(Form form) {
    return form.accept(this);
  }

  boolean isOutput() {
    return options.output();
  }

  /** Whether any form so far has left this class to the mapper. */
  boolean isForeign(Class<?> type) {
    return foreignTypes.contains(type);
  }

  String use(ZodHelper helper) {
    return helper.addTo(helpers);
  }

  ZodSchema speltKey(Form key) {
    return keywords.schema(values.ofSpeltKey(key));
  }

  @Override
  public ZodSchema any(AnyForm form) {
    if (form.kinds().containsAll(Kind.allButNull())) {
      return form.kinds().contains(Kind.NULL)
          ? ZodSchema.UNKNOWN
          : ZodSchema.UNKNOWN.checked(ZodKeywords.refine("value !== null", "Expected a value"));
    }
    return ZodSchema.union(form.kinds().stream().sorted().map(ZodWalk::ofKind).toList());
  }

  private static ZodSchema ofKind(Kind kind) {
    String name = kind.name().toLowerCase(Locale.ROOT);
    return switch (kind) {
      case OBJECT ->
          ZodSchema.of("z.record(z.string(), z.unknown())", "{ [key: string]: unknown }");
      case ARRAY -> ZodSchema.of("z.array(z.unknown())", "unknown[]");
      case STRING, NUMBER, BOOLEAN, NULL -> ZodSchema.of("z." + name + "()", name);
    };
  }

  /** Any literal of this kind, where a number is a {@code long}. */
  private ZodSchema anyLiteral(Kind kind) {
    return kind == Kind.NUMBER ? number(new NumberForm(NumberForm.Width.LONG)) : ofKind(kind);
  }

  private ZodSchema orAnyLiteral(ZodSchema known, Set<Kind> kinds) {
    return ZodSchema.union(
        Stream.concat(Stream.of(known), kinds.stream().sorted().map(this::anyLiteral)).toList());
  }

  @Override
  public ZodSchema bool(BooleanForm form) {
    return ofKind(Kind.BOOLEAN);
  }

  @Override
  public ZodSchema number(NumberForm form) {
    return keywords.schema(values.of(form));
  }

  @Override
  public ZodSchema text(TextForm form) {
    return keywords.schema(values.of(form));
  }

  /** A scalar stays in its string, where JavaScript loses none of its digits. */
  @Override
  public ZodSchema stringified(StringifiedForm form) {
    ZodSchema content = of(form.content());
    if (form.mode() == StringifiedForm.Mode.DOCUMENT) {
      return ZodSchema.of(use(ZodHelper.STRINGIFIED) + "(" + content.code() + ")", content.type());
    }
    ZodSchema quoted =
        keywords.schema(
            values.of(new StringifiedForm(form.content(), StringifiedForm.Mode.SCALAR)));
    if (Forms.bare(form.content()) instanceof NumberForm number
        && !number.integral()
        && form.content() instanceof RuledForm) {
      quoted = quoted.checked(ZodKeywords.refine(content.accepts("+value"), "Invalid number"));
    }
    return form.mode() == StringifiedForm.Mode.SCALAR
        ? quoted
        : ZodSchema.union(List.of(quoted, content));
  }

  @Override
  public ZodSchema choice(ChoiceForm form) {
    ZodSchema known = literals(form.literals(), form.ignoreCase());
    return form.rest() == null ? known : orAnyLiteral(known, Forms.kinds(form));
  }

  private ZodSchema literals(List<Literal> literals, boolean anyCase) {
    ZodSchema exact = ZodSchema.literals(literals);
    List<String> texts =
        literals.stream().filter(each -> each.kind() == Kind.STRING).map(Literal::text).toList();
    return !anyCase || texts.isEmpty()
        ? exact
        : ZodSchema.of(
            "%s(%s, %s)".formatted(use(ZodHelper.ANY_CASE), TsSyntax.strings(texts), exact.code()),
            exact.type());
  }

  @Override
  public ZodSchema except(ExceptForm form) {
    List<TsType> types = new ArrayList<>();
    for (Kind kind :
        form.prefix().isEmpty() ? form.kinds().stream().sorted().toList() : List.<Kind>of()) {
      ZodHelper opaque = kind == Kind.NUMBER ? ZodHelper.UNKNOWN_NUMBER_TAG : ZodHelper.UNKNOWN_TAG;
      types.add(
          TsType.of(kind == Kind.BOOLEAN ? "boolean" : kind == Kind.NULL ? "null" : use(opaque)));
    }
    TsType type =
        form.prefix().isEmpty() ? TsType.union(types) : TsType.startingWith(form.prefix());
    String tag = keywords.schema(values.of(form)).code();
    return ZodSchema.of(use(ZodHelper.TYPED) + "<" + type.text() + ">(" + tag + ")", type);
  }

  @Override
  public ZodSchema keySet(KeySetForm form) {
    return choice(form.current());
  }

  @Override
  public ZodSchema open(OpenForm form) {
    return orAnyLiteral(of(form.known()), form.unknownKinds());
  }

  @Override
  public ZodSchema nullable(NullableForm form) {
    ZodSchema present = of(form.present());
    return ZodSchema.of(present.code() + ".nullable()", present.type().or(TsType.NULL));
  }

  @Override
  public ZodSchema list(ListForm form) {
    ZodSchema element = of(form.element());
    return ZodSchema.of("z.array(" + element.code() + ")", element.type().array())
        .checked(
            form.unique() ? ".refine(" + use(ZodHelper.UNIQUE) + ", \"Repeated element\")" : "");
  }

  @Override
  public ZodSchema tuple(TupleForm form) {
    return objects.tuple(form);
  }

  @Override
  public ZodSchema map(MapForm form) {
    return objects.map(form);
  }

  @Override
  public ZodSchema object(ObjectForm form) {
    return objects.object(form);
  }

  @Override
  public ZodSchema envelope(EnvelopeForm form) {
    return new ZodEnvelopes(this).envelope(form);
  }

  @Override
  public ZodSchema union(UnionForm form) {
    return new ZodUnions(this).union(form);
  }

  @Override
  public ZodSchema opaqueVariant(OpaqueVariantForm form) {
    ZodSchema outline =
        form.outline() instanceof ObjectForm object
            ? objects.keepingOtherKeys(object)
            : of(form.outline());
    if (form.whole() instanceof ForeignForm body) {
      ZodSchema custom = foreign(body);
      if (options.customTypes().containsKey(body.type())) {
        return ZodSchema.of(outline.code() + ".and(" + custom.code() + ")", outline.type());
      }
    }
    return outline;
  }

  @Override
  public ZodSchema wrapped(WrappedForm form) {
    return of(form.inner());
  }

  @Override
  public ZodSchema ruled(RuledForm form) {
    Form inner = form.inner();
    if (inner instanceof TextForm || inner instanceof NumberForm || inner instanceof BooleanForm) {
      return keywords.schema(values.of(form));
    }
    Map<String, Object> rules = values.ofRules(form);
    boolean container = inner instanceof ListForm || inner instanceof MapForm;
    return of(inner).checked(container ? keywords.checks(rules) : keywords.otherChecks(rules));
  }

  @Override
  public ZodSchema delegated(DelegatedForm form) {
    Class<?> type = form.mappedType();
    return (type != null && options.customTypes().containsKey(type)
            ? form.undescribed()
            : form.described())
        .accept(this);
  }

  @Override
  public ZodSchema foreign(ForeignForm form) {
    foreignTypes.add(form.type());
    String custom = options.customTypes().get(form.type());
    return custom == null
        ? any(AnyForm.of(Kind.allButNull(), AnyForm.Carrier.NONE))
        : ZodSchema.of(custom, TsType.UNKNOWN);
  }

  @Override
  public ZodSchema named(NamedForm form) {
    return references.apply(form.definition());
  }
}
