package dev.sealant.internal.read;

import dev.sealant.Panic;
import dev.sealant.internal.access.Assembly;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Host;
import dev.sealant.internal.adapter.Question;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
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
import dev.sealant.internal.read.base.LinkReader;
import dev.sealant.internal.read.base.NullableReader;
import dev.sealant.internal.read.base.OptionalReader;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.SalvagingReader;
import dev.sealant.internal.read.collection.ListReader;
import dev.sealant.internal.read.collection.MapKeyReader;
import dev.sealant.internal.read.collection.MapReader;
import dev.sealant.internal.read.collection.NumberArrayReader;
import dev.sealant.internal.read.collection.SecretKeysReader;
import dev.sealant.internal.read.collection.SetReader;
import dev.sealant.internal.read.constraint.ReportingReader;
import dev.sealant.internal.read.constraint.RuledReader;
import dev.sealant.internal.read.constraint.SchemaRuleReader;
import dev.sealant.internal.read.envelope.EnvelopeReader;
import dev.sealant.internal.read.fast.FastCompiler;
import dev.sealant.internal.read.foreign.DelegatedReader;
import dev.sealant.internal.read.foreign.ForeignReader;
import dev.sealant.internal.read.foreign.ResultChecker;
import dev.sealant.internal.read.freeform.AnyReader;
import dev.sealant.internal.read.object.Assembler;
import dev.sealant.internal.read.object.FieldSlots;
import dev.sealant.internal.read.object.ObjectReader;
import dev.sealant.internal.read.object.TupleReader;
import dev.sealant.internal.read.object.WrappedReader;
import dev.sealant.internal.read.recover.EnumRecoveryReader;
import dev.sealant.internal.read.recover.RecoveringReader;
import dev.sealant.internal.read.recover.TagRecoveryReader;
import dev.sealant.internal.read.recover.UnknownKeyQuestion;
import dev.sealant.internal.read.scalar.BooleanReader;
import dev.sealant.internal.read.scalar.ChoiceReader;
import dev.sealant.internal.read.scalar.DoubleReader;
import dev.sealant.internal.read.scalar.ExceptReader;
import dev.sealant.internal.read.scalar.FormatReader;
import dev.sealant.internal.read.scalar.IntegerReader;
import dev.sealant.internal.read.scalar.KeySetReader;
import dev.sealant.internal.read.scalar.NumberReader;
import dev.sealant.internal.read.scalar.OpenReader;
import dev.sealant.internal.read.scalar.StringReader;
import dev.sealant.internal.read.scalar.StringifiedReader;
import dev.sealant.internal.read.union.DetachedUnionReader;
import dev.sealant.internal.read.union.ExternalUnionReader;
import dev.sealant.internal.read.union.KeyedUnionReader;
import dev.sealant.internal.read.union.OpaqueVariantReader;
import dev.sealant.internal.read.union.TupleUnionReader;
import dev.sealant.internal.read.union.UnionReader;
import dev.sealant.internal.read.union.UntaggedUnionReader;
import dev.sealant.internal.report.Reporting;
import dev.sealant.internal.report.Secrets;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.SchemaRule;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles forms into readers. */
final class ReaderCompiler implements Form.Visitor<Reader> {
  /** Definitions below this are compiled later, so that the stack doesn't grow with the model. */
  private static final int DEEPEST_NESTING = 24;

  private final Features features;
  private final boolean recovers;
  private final FastCompiler fast;

  /** Whether the form that is being compiled is inside an object, an array or a union. */
  private boolean nested;

  private final IdentityHashMap<Definition, Reader> named = new IdentityHashMap<>();
  private final List<UnionReader> unions = new ArrayList<>();
  private final List<FieldSlots> withDefaults = new ArrayList<>();

  private final Queue<Runnable> postponed = new ArrayDeque<>();
  private int nesting;

  /** In a partial read, the compiler for the values that must still be whole. */
  private @Nullable ReaderCompiler complete;

  ReaderCompiler(Features features, FastCompiler fast) {
    this.fast = fast;
    this.features = features;
    this.recovers = features.has(Features.Feature.RECOVERS);
  }

  /** Compiles a whole shape. Its readers are ready for use when this returns. */
  Reader root(Form form) {
    Reader reader = features.has(Features.Feature.ASKED_BY_JACKSON) ? forJackson(form) : of(form);
    while (!postponed.isEmpty()) {
      postponed.remove().run();
    }
    for (UnionReader union : unions) {
      union.link();
    }
    unions.clear();
    return reader;
  }

  /**
   * The reader of a value that Jackson has asked for. No annotation can say there that the value or
   * its items may be null, so they are if the mapper answers so.
   */
  private Reader forJackson(Form form) {
    Reader constant = EnumRecoveryReader.of(form, Question.Place.IN_JACKSONS_VALUE, features);
    if (constant != null) {
      return RecoveringReader.allowingNull(constant);
    }
    return recovers && !isPartial() ? withNullItems(form) : of(form);
  }

  private Reader withNullItems(Form form) {
    if (form instanceof ListForm list) {
      return list(list, withNullItems(list.element()));
    } else if (form instanceof MapForm map) {
      return map(map, withNullItems(map.value()));
    }
    return form instanceof NamedForm || form instanceof UnionForm
        ? nullIfSoAnswered(form)
        : of(form);
  }

  private Reader nullIfSoAnswered(Form form) {
    return recovers ? RecoveringReader.allowingNull(of(form)) : of(form);
  }

  /** What is wrong with the defaults of the fields that were compiled. */
  List<String> faultyDefaults(@Nullable Host host, Settings settings) throws IOException {
    List<String> problems = new ArrayList<>();
    for (FieldSlots slots : withDefaults) {
      slots.checkDefaults(host, settings, problems);
    }
    return problems;
  }

  Reader of(Form form) {
    if (nested && Forms.bare(form) instanceof UnionForm union && union.needsDetachedTag()) {
      throw new Panic(
          union.label()
              + " has its tag outside the JSON, so it can only be read as a whole document."
              + " Use one of its variants here, or give it another layout.");
    }
    nested |= !(form instanceof NamedForm || form instanceof RuledForm);
    Reader reader = form.accept(this);
    fast.add(form, reader);
    return reader;
  }

  private FieldSlots slots(Form form, List<Field> fields, int extraSlot, Assembly assembly) {
    FieldSlots slots =
        isPartial()
            ? new FieldSlots(
                form,
                fields.stream().map(ReaderCompiler::optional).toList(),
                extraSlot,
                assembly,
                this::salvaging)
            : new FieldSlots(form, fields, extraSlot, assembly, field -> of(field.form()));
    if (slots.hasDefaults()) {
      withDefaults.add(slots);
    }
    return slots;
  }

  private boolean isPartial() {
    return features.has(Features.Feature.PARTIAL);
  }

  /** In a partial read, only a tag must be there. */
  private static Field optional(Field field) {
    return field.required() && field.role() != Field.Role.TAG
        ? field.withAbsent(new Absent.Value(null))
        : field;
  }

  private Reader salvaging(Field field) {
    Object standIn = field.absent() instanceof Absent.Value absent ? absent.value() : null;
    return field.role() == Field.Role.TAG
        ? of(field.form())
        : new SalvagingReader(of(field.form()), standIn);
  }

  /** The reader of an element or a map's value. */
  private Reader member(Form form) {
    return isPartial() ? new SalvagingReader(of(form), null) : of(form);
  }

  @Override
  public Reader any(AnyForm form) {
    return new AnyReader(form, features, false);
  }

  @Override
  public Reader bool(BooleanForm form) {
    return new BooleanReader();
  }

  @Override
  public Reader number(NumberForm form) {
    return number(form, List.of());
  }

  private static Reader number(NumberForm form, List<Rule> rules) {
    return switch (form.width()) {
      case BYTE, SHORT, INT, LONG -> new IntegerReader(form, rules);
      case DOUBLE -> new DoubleReader(form, rules);
      case FLOAT, BIG_INTEGER, BIG_DECIMAL -> new NumberReader(form, rules);
    };
  }

  @Override
  public Reader text(TextForm form) {
    TextForm.Format format = form.format();
    return format == null ? new StringReader(List.of()) : new FormatReader(format);
  }

  @Override
  public Reader stringified(StringifiedForm form) {
    return new StringifiedReader(form, of(form.content()));
  }

  @Override
  public Reader choice(ChoiceForm form) {
    Reader asking =
        recovers ? EnumRecoveryReader.of(form, Question.Place.IN_OUR_VALUE, features) : null;
    return asking != null ? asking : new ChoiceReader(form);
  }

  @Override
  public Reader except(ExceptForm form) {
    return new ExceptReader(form);
  }

  @Override
  public Reader keySet(KeySetForm form) {
    return new KeySetReader(form);
  }

  @Override
  public Reader open(OpenForm form) {
    return new OpenReader(form);
  }

  @Override
  public Reader nullable(NullableForm form) {
    return new NullableReader(nullIfSoAnswered(form.present()), form.empty());
  }

  @Override
  public Reader list(ListForm form) {
    return list(form, member(form.element()));
  }

  private Reader list(ListForm form, Reader element) {
    return form.type().isArray()
            && form.elementType().isPrimitive()
            && element instanceof Reader.Unboxed unboxed
        ? new NumberArrayReader(unboxed)
        : form.unique() || Set.class.isAssignableFrom(form.type())
            ? new SetReader(form, element)
            : new ListReader(form, element);
  }

  @Override
  public Reader tuple(TupleForm form) {
    return new TupleReader(form, slots(form, form.fields(), Field.NO_SLOT, form.assembly()));
  }

  @Override
  public Reader map(MapForm form) {
    Reader reader = map(form, member(form.value()));
    return Reporting.of(form.key()).secret() ? new SecretKeysReader(reader) : reader;
  }

  private MapReader map(MapForm form, Reader value) {
    return new MapReader(form, new MapKeyReader(form.key(), this::key), value);
  }

  private Reader key(Form form) {
    Reader asking = recovers ? EnumRecoveryReader.of(form, Question.Place.MAP_KEY, features) : null;
    return asking != null ? asking : of(form);
  }

  @Override
  public Reader object(ObjectForm form) {
    ObjectForm.Extras extras = form.extras();
    ObjectReader reader =
        new ObjectReader(
            form,
            slots(
                form,
                form.fields(),
                extras == null ? Field.NO_SLOT : extras.slot(),
                form.assembly()),
            extras == null ? null : map(extras.map(), member(extras.map().value())));
    if (recovers) {
      reader.members.offerUnknownKeysTo(UnknownKeyQuestion.of(form.assembly()));
    }
    return reader;
  }

  @Override
  public Reader envelope(EnvelopeForm form) {
    return new EnvelopeReader(form, this::of);
  }

  @Override
  public Reader union(UnionForm form) {
    if (isPartial() && form.tagging().equals(Tagging.NONE)) {
      // If anything may be missing, every variant fits.
      if (complete == null) {
        complete = new ReaderCompiler(features.with(Features.Feature.PARTIAL, false), fast);
      }
      return complete.root(form);
    }
    UnionReader reader =
        switch (LayoutRule.of(form.tagging()).place()) {
          case UNDER_KEY -> new KeyedUnionReader(form, this::of);
          case AS_KEY -> new ExternalUnionReader(form, this::of);
          case FIRST_ELEMENT -> new TupleUnionReader(form, this::of);
          case OUTSIDE -> new DetachedUnionReader(form, this::of);
          case NOWHERE -> new UntaggedUnionReader(form, this::of);
        };
    unions.add(reader);
    if (form.tagging().equals(Tagging.NONE) && Secrets.mayBe(form)) {
      // A value that fits no variant may have been meant for the secret one.
      return new ReportingReader(reader, Reporting.SECRET);
    }
    return recovers ? TagRecoveryReader.around(reader, features) : reader;
  }

  @Override
  public Reader opaqueVariant(OpaqueVariantForm form) {
    Reader whole =
        form.whole() instanceof ForeignForm foreign
            ? new ForeignReader(foreign, hiddenKeys(form))
            : new AnyReader((AnyForm) form.whole(), features, true);
    return new OpaqueVariantReader(
        of(form.outline()), whole, new Assembler(form, form.assembly(), new Reader.Unboxed[2]));
  }

  private @Nullable Keys hiddenKeys(OpaqueVariantForm form) {
    return form.hidden().isEmpty()
        ? null
        : new Keys(List.copyOf(form.hidden()), features.has(Features.Feature.KEYS_IGNORE_CASE));
  }

  @Override
  public Reader wrapped(WrappedForm form) {
    if (form.assembly() == Assembly.OPTIONAL) {
      return new OptionalReader(nullIfSoAnswered(form.inner()));
    } else if (!Reporting.of(form).isUsual()) {
      return new ReportingReader(of(form.inner()), Reporting.of(form));
    }
    return new WrappedReader(
        of(form.inner()), new Assembler(form, form.assembly(), new Reader.Unboxed[1]));
  }

  @Override
  public Reader ruled(RuledForm form) {
    SchemaRule schema = form.rules().get(0).onJson();
    if (schema != null) {
      return new SchemaRuleReader(schema, form.inner(), of(form.inner()));
    } else if (form.inner() instanceof NumberForm number) {
      return number(number, form.rules());
    } else if (form.inner() instanceof TextForm text && text.format() == null) {
      return new StringReader(form.rules());
    }
    return new RuledReader(form, of(form.inner()));
  }

  @Override
  public Reader foreign(ForeignForm form) {
    return new ForeignReader(form, null);
  }

  @Override
  public Reader delegated(DelegatedForm form) {
    if (form.when() == DelegatedForm.When.NEVER) {
      return of(form.described());
    }
    Reader mapper = of(form.mapper());
    Reader engine = form.when() == DelegatedForm.When.ALWAYS ? mapper : of(form.described());
    return new DelegatedReader(form, engine, mapper, new ResultChecker(form.check()));
  }

  @Override
  public Reader named(NamedForm form) {
    Reader reader = named.get(form.definition());
    if (reader == null) {
      LinkReader link = new LinkReader();
      named.put(form.definition(), link);
      if (nesting == DEEPEST_NESTING) {
        postponed.add(() -> define(form.definition(), link));
        return link;
      }
      reader = define(form.definition(), link);
    }
    return reader;
  }

  private Reader define(Definition definition, LinkReader link) {
    nesting++;
    Reader reader = of(definition.form());
    nesting--;
    link.link(reader);
    named.put(definition, reader);
    return reader;
  }
}
