package dev.sealant.internal.read.fast;

import dev.sealant.internal.adapter.FastPaths;
import dev.sealant.internal.adapter.WarmUp;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ListForm;
import dev.sealant.internal.model.MapForm;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.model.NullableForm;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.OpenForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.model.TupleForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.WrappedForm;
import dev.sealant.internal.model.fast.KnownForms;
import dev.sealant.internal.read.base.NullableReader;
import dev.sealant.internal.read.base.OptionalReader;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.collection.ListReader;
import dev.sealant.internal.read.collection.MapReader;
import dev.sealant.internal.read.collection.NumberArrayReader;
import dev.sealant.internal.read.constraint.RuledReader;
import dev.sealant.internal.read.foreign.DelegatedReader;
import dev.sealant.internal.read.freeform.AnyReader;
import dev.sealant.internal.read.object.FieldReader;
import dev.sealant.internal.read.object.FieldSlots;
import dev.sealant.internal.read.object.GeneralObjectReader;
import dev.sealant.internal.read.object.ObjectLoop;
import dev.sealant.internal.read.object.ObjectReader;
import dev.sealant.internal.read.object.TupleReader;
import dev.sealant.internal.read.object.WrappedReader;
import dev.sealant.internal.read.scalar.BooleanReader;
import dev.sealant.internal.read.scalar.ChoiceReader;
import dev.sealant.internal.read.scalar.DoubleReader;
import dev.sealant.internal.read.scalar.IntegerReader;
import dev.sealant.internal.read.scalar.OpenReader;
import dev.sealant.internal.read.scalar.StringReader;
import dev.sealant.internal.read.union.ExternalUnionReader;
import dev.sealant.internal.read.union.KeyedUnionReader;
import dev.sealant.internal.read.union.TupleUnionReader;
import dev.sealant.internal.read.union.UnionLoop;
import dev.sealant.internal.read.union.UntaggedUnionReader;
import dev.sealant.internal.rule.Bounds;
import dev.sealant.internal.token.Limits;
import dev.sealant.internal.token.Source;
import dev.sealant.internal.token.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fast values and loops of one shape, each when it is first needed. A form gets one only
 * if it is among the {@link KnownForms}, and its general reader is of the very class whose work the
 * fast value does. Any other form is read by its general reader, within a fast parent.
 */
public final class FastCompiler {
  private static final int HOT_OBJECTS = 2000;
  private static final int HOT_LATE_TAGS = 500;
  private static final int HOT_BYTES = 32 << 10;

  /** More than the tape would need for all the members that a union can read early. */
  private static final long EARLY_BYTES = 4L * Long.SIZE * FastField.LONGEST_EARLY_TEXT;

  private final FastPaths mode;
  private final boolean readsEarly;

  /** It is filled while the shape is compiled, and only read afterwards. */
  private final IdentityHashMap<Form, Reader> generalReaders = new IdentityHashMap<>();

  private final IdentityHashMap<Form, FastValue> values = new IdentityHashMap<>();

  public FastCompiler(FastPaths mode, Limits limits) {
    this.readsEarly = limits.heldBytes() >= EARLY_BYTES;
    this.mode = mode;
  }

  public boolean isOn() {
    return mode != FastPaths.OFF;
  }

  /**
   * Takes note of a form's general reader. That of an object or a union starts to count its uses.
   */
  public void add(Form form, Reader general) {
    if (isOn()) {
      generalReaders.put(form, general);
      if (form instanceof ObjectForm && general instanceof ObjectReader reader) {
        reader.speedUp(new WarmUp<>(mode, HOT_OBJECTS, () -> objectLoop(reader)));
      } else if (form instanceof UnionForm && general instanceof KeyedUnionReader reader) {
        reader.speedUp(new WarmUp<>(mode, HOT_OBJECTS, () -> unionLoop(reader)));
      }
    }
  }

  private @Nullable ObjectLoop objectLoop(ObjectReader reader) {
    List<FastField> fields = tokenFields(reader);
    return fields == null ? null : TokenLoopGenerator.objectLoop(reader.members, fields);
  }

  WarmUp<LateLoop> lateLoop(ObjectReader reader, EarlyMembers early) {
    return new WarmUp<>(
        mode,
        HOT_LATE_TAGS,
        () -> {
          List<FastField> fields = tokenFields(reader);
          return fields == null ? null : TokenLoopGenerator.lateLoop(reader.members, fields, early);
        });
  }

  /** Null for an object that gets no loop over tokens. */
  private synchronized @Nullable List<FastField> tokenFields(ObjectReader reader) {
    ObjectForm form = reader.members.form;
    return hasLoop(form) && !form.fields().isEmpty() && form.extras() == null
        ? fieldsOf(reader.members.slots)
        : null;
  }

  private @Nullable UnionLoop unionLoop(KeyedUnionReader reader) {
    UnionForm form = reader.form;
    if (!KnownForms.isKnown(form)) {
      return null;
    }
    List<List<FastField>> variants = new ArrayList<>();
    for (int i = 0; readsEarly && i < form.variants().size(); i++) {
      ObjectReader variant = reader.objectOf(i);
      List<FastField> fields = variant == null ? null : tokenFields(variant);
      if (fields == null || form.unknown() != null) {
        // This variant may keep a member that is not its own, or judge it, so it needs its tokens.
        variants.clear();
        break;
      }
      variants.add(fields);
    }
    return new FastUnionLoop(this, reader, new EarlyMembers(form.tagging().key(), variants))
        .specialized();
  }

  /** Its uses are the bytes that have been read. */
  WarmUp<ScanLoop> scanLoop(ObjectReader reader) {
    return new WarmUp<>(mode, HOT_BYTES, () -> generateScanLoop(reader.members));
  }

  private synchronized @Nullable ScanLoop generateScanLoop(GeneralObjectReader general) {
    ObjectForm form = general.form;
    List<FastField> fields = fieldsOf(general.slots);
    ContainerValues.Dictionary extras =
        form.extras() == null || !KnownForms.isKnown(form.extras().map())
            ? null
            : dictionary(form.extras().map(), general.extras, new Bounds(List.of()));
    return fields == null || (extras == null && form.extras() != null)
        ? null
        : new ScanLoopGenerator(general, fields, MemberFinder.of(form, general, extras)).generate();
  }

  /** A loop keeps one bit for each field. */
  private static boolean hasLoop(ObjectForm form) {
    return form.fields().size() <= Long.SIZE && KnownForms.isKnown(form);
  }

  /** Null if a field has a reader of its own, shares its slot, or is unboxed in only one reader. */
  private @Nullable List<FastField> fieldsOf(FieldSlots slots) {
    List<FastField> fields = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (FieldReader general : slots.fields) {
      FastValue value = valueOf(general.field.form());
      if (!hasReader(general.field.form(), general.reader.target())
          || (general.unboxed != null && !(value instanceof UnboxedValue))
          || (general.field.slot() != Field.NO_SLOT && !taken.add(general.slot))) {
        return null;
      }
      fields.add(new FastField(value, general, containerWithin(general.field.form())));
    }
    return fields;
  }

  private FastField.@Nullable Container containerWithin(Form form) {
    FastValue value = valueOf(form);
    Form inner;
    if (form instanceof NullableForm nullable && value instanceof WrapperValues.OrNull) {
      inner = nullable.present();
    } else if (form instanceof DelegatedForm each && value instanceof WrapperValues.Lenient) {
      inner = each.described();
    } else {
      return null;
    }
    FastField.Container deeper = containerWithin(inner);
    Set<Kind> kinds = Forms.kinds(inner);
    if (deeper != null || !(kinds.contains(Kind.OBJECT) || kinds.contains(Kind.ARRAY))) {
      return deeper;
    }
    Reader reader = Objects.requireNonNull(generalReaders.get(inner));
    return new FastField.Container(
        kinds.contains(Kind.OBJECT) ? Token.START_OBJECT : Token.START_ARRAY, reader);
  }

  synchronized FastValue valueOf(Form form) {
    FastValue value = values.get(form);
    if (value == null) {
      Reader general = Objects.requireNonNull(generalReaders.get(form)).target();
      WrapperValues.Link link = new WrapperValues.Link();
      value = new WrapperValues.General(general);
      link.target = value;
      values.put(form, link);
      if (KnownForms.isKnown(form)) {
        value = Objects.requireNonNullElse(known(form, general), value);
      }
      link.target = value;
      values.put(form, value);
    }
    return value;
  }

  private @Nullable FastValue known(Form form, Reader general) {
    if (form instanceof NamedForm named) {
      Form defined = named.definition().form();
      return hasReader(defined, general) ? valueOf(defined) : null;
    } else if (form instanceof DelegatedForm delegated) {
      return delegated(delegated, general);
    } else if (form instanceof NullableForm nullable && general instanceof NullableReader) {
      return new WrapperValues.OrNull(
          valueOf(nullable.present()),
          nullable.empty(),
          Forms.kinds(nullable.present()).contains(Kind.NULL));
    } else if (form instanceof WrappedForm wrapped && general instanceof OptionalReader) {
      return new WrapperValues.InOptional(valueOf(wrapped.inner()));
    } else if (form instanceof WrappedForm wrapped && general instanceof WrappedReader reader) {
      return new WrapperValues.Built(valueOf(wrapped.inner()), FastAssembler.of(reader.assembler));
    } else if (form instanceof ObjectForm object && general instanceof ObjectReader reader) {
      return hasLoop(object) ? new ObjectValue(object, reader, scanLoop(reader)) : null;
    } else if (form instanceof TupleForm tuple && general instanceof TupleReader reader) {
      return positions(tuple, reader.slots);
    } else if (form instanceof UnionForm union) {
      return union(union, general);
    } else if (form instanceof RuledForm ruled) {
      Bounds bounds = new Bounds(ruled.rules());
      return general instanceof RuledReader
          ? container(ruled.inner(), generalReaders.get(ruled.inner()), bounds)
          : scalar(ruled.inner(), general, bounds);
    }
    Bounds none = new Bounds(List.of());
    FastValue container = container(form, general, none);
    return container != null ? container : scalar(form, general, none);
  }

  private @Nullable FastValue delegated(DelegatedForm form, Reader general) {
    Form described = form.described();
    return switch (form.when()) {
      case NEVER -> hasReader(described, general) ? valueOf(described) : null;
      case FOR_NULL, COERCING ->
          general instanceof DelegatedReader
              ? WrapperValues.Lenient.of(valueOf(described), Forms.kinds(described), general)
              : null;
      case ALWAYS -> null;
    };
  }

  private boolean hasReader(Form form, Reader general) {
    Reader own = generalReaders.get(form);
    return own != null && own.target().getClass() == general.getClass();
  }

  private static @Nullable FastValue scalar(Form form, Reader general, Bounds bounds) {
    if (general instanceof StringReader && bounds.onlySizes()) {
      return new ScalarValues.Sized(bounds.minSize(), bounds.maxSize(), general);
    } else if (general instanceof IntegerReader reader) {
      return new ScalarValues.Whole(Math.max(reader.low, Source.NO_LONG + 1), reader.high, reader);
    } else if (general instanceof DoubleReader reader) {
      return new ScalarValues.Real(reader.low, reader.high, reader);
    } else if (general instanceof BooleanReader) {
      return new ScalarValues.Truth(general);
    } else if (form instanceof ChoiceForm choice && general instanceof ChoiceReader) {
      return ScalarValues.Listed.of(choice, value -> value, general);
    } else if (form instanceof OpenForm open && general instanceof OpenReader) {
      return ScalarValues.Listed.of(open.choice(), OpenReader::open, general);
    } else if (form instanceof AnyForm any && general instanceof AnyReader reader) {
      return any.carrier() == AnyForm.Carrier.NONE
          ? null
          : new ContainerValues.Free(reader, any.carrier() == AnyForm.Carrier.TREE);
    }
    return null;
  }

  private @Nullable FastValue container(Form form, @Nullable Reader general, Bounds bounds) {
    if (!bounds.onlySizes()) {
      return null;
    } else if (form instanceof ListForm list && general instanceof ListReader reader) {
      return new ContainerValues.Sequence(
          valueOf(list.element()), bounds.minSize(), bounds.maxSize(), reader);
    } else if (form instanceof ListForm list
        && general instanceof NumberArrayReader reader
        && valueOf(list.element()) instanceof UnboxedValue element) {
      return new ContainerValues.Primitives(element, bounds.minSize(), bounds.maxSize(), reader);
    }
    return form instanceof MapForm map ? dictionary(map, general, bounds) : null;
  }

  private ContainerValues.@Nullable Dictionary dictionary(
      MapForm form, @Nullable Reader general, Bounds bounds) {
    return general instanceof MapReader reader && form.key().equals(TextForm.PLAIN)
        ? new ContainerValues.Dictionary(
            valueOf(form.value()), bounds.minSize(), bounds.maxSize(), reader)
        : null;
  }

  private @Nullable FastValue positions(TupleForm form, FieldSlots slots) {
    List<FastField> fields = form.required() == form.fields().size() ? fieldsOf(slots) : null;
    return fields == null
        ? null
        : new ContainerValues.Positions(
            fields.toArray(new FastField[0]),
            slots.size,
            form.closed(),
            FastAssembler.of(slots.assembler));
  }

  private @Nullable FastValue union(UnionForm form, Reader general) {
    if (general instanceof KeyedUnionReader) {
      return UnionValues.UnderKey.of(form, this::valueOf, general);
    } else if (general instanceof ExternalUnionReader) {
      return new UnionValues.AsKey(UnionValues.ByTag.of(form, this::valueOf), general);
    } else if (general instanceof TupleUnionReader) {
      return new UnionValues.FirstElement(UnionValues.ByTag.of(form, this::valueOf), general);
    }
    return general instanceof UntaggedUnionReader
        ? UnionValues.ByKind.of(form, this::valueOf, general)
        : null;
  }
}
