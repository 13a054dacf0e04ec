package dev.sealant.schema.internal.typescript;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.DelegatedForm;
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
import dev.sealant.internal.rule.Bounds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the type of a form. */
final class TypeWalk implements Form.Visitor<TsType> {
  static final TsType ANY_OBJECT = TsType.of("{ [key: string]: unknown }");
  static final TsType NOT_NULL = TsType.of("NonNullable<unknown>");

  private final ExportContext context;
  private final TypeScope scope;
  private final boolean opaqueTags;

  TypeWalk(ExportContext context, TypeScope scope) {
    this(context, scope, true);
  }

  private TypeWalk(ExportContext context, TypeScope scope, boolean opaqueTags) {
    this.context = context;
    this.scope = scope;
    this.opaqueTags = opaqueTags;
  }

  /** The same, but an unknown tag is any value of its kind, so that a caller can write one. */
  TypeWalk withPlainTags() {
    return new TypeWalk(context, scope, false);
  }

  TypeScope scope() {
    return scope;
  }

  TsType of(Form form) {
    return form.accept(this);
  }

  @Override
  public TsType any(AnyForm form) {
    String parameter = form.parameter();
    if (parameter != null) {
      return scope.parameter(parameter);
    } else if (form.kinds().containsAll(Kind.allButNull())) {
      return form.kinds().contains(Kind.NULL) ? TsType.UNKNOWN : NOT_NULL;
    }
    return eachKind(form.kinds(), TypeWalk::ofKind);
  }

  @Override
  public TsType bool(BooleanForm form) {
    return ofKind(Kind.BOOLEAN);
  }

  @Override
  public TsType number(NumberForm form) {
    return ofKind(Kind.NUMBER);
  }

  @Override
  public TsType text(TextForm form) {
    return ofKind(Kind.STRING);
  }

  @Override
  public TsType stringified(StringifiedForm form) {
    return eachKind(Forms.kinds(form), TypeWalk::ofKind);
  }

  @Override
  public TsType choice(ChoiceForm form) {
    TsType known = TsType.literals(form.literals());
    return form.rest() == null ? known : known.or(others(Forms.kinds(form)));
  }

  @Override
  public TsType except(ExceptForm form) {
    if (!form.prefix().isEmpty()) {
      return TsType.startingWith(form.prefix());
    }
    return eachKind(
        form.kinds(),
        kind -> {
          if (kind == Kind.BOOLEAN) {
            return TsType.literals(
                Stream.of(new Literal(true), new Literal(false))
                    .filter(literal -> !form.excluded().contains(literal))
                    .toList());
          }
          Prelude tag = kind == Kind.NUMBER ? Prelude.UNKNOWN_NUMBER_TAG : Prelude.UNKNOWN_TAG;
          return opaqueTags && kind != Kind.NULL ? TsType.of(scope.use(tag)) : ofKind(kind);
        });
  }

  @Override
  public TsType keySet(KeySetForm form) {
    return TsType.of(scope.nameOf(context.keySet(form)));
  }

  @Override
  public TsType open(OpenForm form) {
    return of(form.known()).or(others(form.unknownKinds()));
  }

  @Override
  public TsType nullable(NullableForm form) {
    TsType present = of(form.present());
    return present.equals(NOT_NULL) ? TsType.UNKNOWN : present.or(TsType.NULL);
  }

  @Override
  public TsType list(ListForm form) {
    return of(form.element()).array();
  }

  @Override
  public TsType tuple(TupleForm form) {
    return tuple(form, 0);
  }

  /** The type of a tuple's elements from this position on. */
  TsType tuple(TupleForm form, int from) {
    List<String> elements = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (int i = from; i < form.fields().size(); i++) {
      Field field = form.fields().get(i);
      String label = TsSyntax.claim(field.role() == Field.Role.TAG ? "tag" : field.name(), labels);
      elements.add(label + (i < form.required() ? ": " : "?: ") + of(field.form()).text());
    }
    if (!form.closed() && holdsUnknownTag(form.fields())) {
      elements.add("..." + TsSyntax.claim("rest", labels) + ": unknown[]");
    }
    return TsType.of(TsSyntax.bracketed(elements));
  }

  @Override
  public TsType map(MapForm form) {
    Form key = Forms.bare(form.key());
    if (key instanceof ExceptForm && opaqueTags) {
      return TsType.of(scope.use(Prelude.UNKNOWN_WRAPPER));
    }
    String value = of(form.value()).text();
    boolean closedList = key instanceof ChoiceForm choice && choice.rest() == null;
    if (closedList || key instanceof KeySetForm || key instanceof BooleanForm) {
      String keys = of(form.key()).text();
      keys = Forms.kinds(key).contains(Kind.BOOLEAN) ? "`${" + keys + "}`" : keys;
      // A mapped type's variable hides any type of its name, and no type starts with a dollar.
      return TsType.of("{ [$key in " + keys + "]?: " + value + " }");
    }
    String index = key instanceof NumberForm number && number.integral() ? "number" : "string";
    return TsType.of("{ [key: " + index + "]: " + value + " }");
  }

  @Override
  public TsType object(ObjectForm form) {
    return new ObjectType(form, this).type();
  }

  @Override
  public TsType envelope(EnvelopeForm form) {
    List<String> parts = new ArrayList<>();
    if (!form.own().fields().isEmpty() || form.own().extras() != null) {
      ObjectType own = new ObjectType(form.own(), this);
      // An index signature would hold the keys of the unions to the type of the extras too.
      parts.add((form.own().extras() == null ? own.type() : own.withAnyOtherKey()).text());
    }
    for (EnvelopeForm.Part part : form.parts()) {
      TsType union = of(part.union());
      union = part.absent() == null ? union : union.or(TsType.absent(part));
      parts.add(union.members().size() > 1 ? "(" + union.text() + ")" : union.text());
    }
    return TsType.of(String.join(" & ", parts));
  }

  @Override
  public TsType union(UnionForm form) {
    return TsType.union(form.all().stream().map(variant -> of(variant.form())).toList());
  }

  @Override
  public TsType opaqueVariant(OpaqueVariantForm form) {
    if (form.whole() instanceof ForeignForm body
        && Forms.bare(form.outline()) instanceof ObjectForm outline) {
      ObjectType tags = new ObjectType(outline, this);
      return context.customType(body.type()) == null
          ? tags.withAnyOtherKey()
          : TsType.of(tags.type().text() + " & (" + foreign(body).text() + ")");
    }
    return of(form.outline());
  }

  @Override
  public TsType wrapped(WrappedForm form) {
    return of(form.inner());
  }

  @Override
  public TsType ruled(RuledForm form) {
    Boolean only = new Bounds(form.rules()).constant();
    return only != null ? TsType.of(only.toString()) : of(form.inner());
  }

  @Override
  public TsType foreign(ForeignForm form) {
    String custom = context.customType(form.type());
    return custom == null ? NOT_NULL : TsType.of(custom);
  }

  @Override
  public TsType delegated(DelegatedForm form) {
    return of(shown(form));
  }

  /** As {@link Forms#bare}, but a custom type stands in place of what the mapper's class holds. */
  Form bare(Form form) {
    if (form instanceof NamedForm named) {
      return bare(named.definition().form());
    } else if (form instanceof WrappedForm wrapped) {
      return bare(wrapped.inner());
    } else if (form instanceof RuledForm ruled) {
      return bare(ruled.inner());
    }
    return form instanceof DelegatedForm delegated ? bare(shown(delegated)) : form;
  }

  private Form shown(DelegatedForm form) {
    Class<?> type = form.mappedType();
    return type != null && context.customType(type) != null ? form.undescribed() : form.described();
  }

  @Override
  public TsType named(NamedForm form) {
    GenericUses.Use use = context.generics().use(form.definition());
    String name = scope.nameOf(use.declared());
    return TsType.of(name + TsSyntax.angled(use.arguments().stream().map(this::argument).toList()));
  }

  private String argument(Form form) {
    return of(form).text();
  }

  static boolean holdsUnknownTag(List<Field> fields) {
    return fields.stream()
        .flatMap(field -> Forms.alternatives(field.form()).stream())
        .anyMatch(ExceptForm.class::isInstance);
  }

  /** Any literal of these kinds. The intersection keeps the known ones in an editor's list. */
  private static TsType others(Set<Kind> kinds) {
    return eachKind(
        kinds,
        kind ->
            kind == Kind.BOOLEAN ? ofKind(kind) : TsType.of("(" + ofKind(kind).text() + " & {})"));
  }

  private static TsType eachKind(Set<Kind> kinds, Function<Kind, TsType> type) {
    return TsType.union(kinds.stream().sorted().map(type).toList());
  }

  private static TsType ofKind(Kind kind) {
    return switch (kind) {
      case OBJECT -> ANY_OBJECT;
      case ARRAY -> TsType.UNKNOWN.array();
      case STRING -> TsType.of("string");
      case NUMBER -> TsType.of("number");
      case BOOLEAN -> TsType.of("boolean");
      case NULL -> TsType.NULL;
    };
  }
}
