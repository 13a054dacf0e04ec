package dev.sealant.internal.write;

import dev.sealant.KeySet;
import dev.sealant.Open;
import dev.sealant.internal.access.Getter;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Output;
import dev.sealant.internal.model.AnyForm;
import dev.sealant.internal.model.BooleanForm;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Definition;
import dev.sealant.internal.model.DelegatedForm;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.ExceptForm;
import dev.sealant.internal.model.ForeignForm;
import dev.sealant.internal.model.Form;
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
import dev.sealant.internal.token.EmbeddedJson;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Compiles output forms into writers. */
final class Writers implements Form.Visitor<Writer> {
  /** Definitions below this are compiled later, so that the stack doesn't grow with the model. */
  private static final int DEEPEST_NESTING = 24;

  private final Writer dynamic;

  private final Features features;
  private final IdentityHashMap<Definition, Writer> named = new IdentityHashMap<>();

  private final Queue<Runnable> postponed = new ArrayDeque<>();
  private int nesting;

  /** The dynamic writer takes values whose class is known only when they are written. */
  Writers(Writer dynamic, Features features) {
    this.dynamic = dynamic;

    this.features = features;
  }

  /** Compiles a whole shape. Its writers are ready for use when this returns. */
  Writer root(Form form) {
    Writer writer = of(form);
    while (!postponed.isEmpty()) {
      postponed.remove().run();
    }
    return writer;
  }

  Writer of(Form form) {
    return form.accept(this);
  }

  @Override
  public Writer any(AnyForm form) {
    return form.carrier() == AnyForm.Carrier.TREE ? (value, out, room) -> out.tree(value) : dynamic;
  }

  @Override
  public Writer bool(BooleanForm form) {
    return ScalarWriter.BOOLEAN;
  }

  @Override
  public Writer number(NumberForm form) {
    return switch (form.width()) {
      case BYTE, SHORT, INT -> ScalarWriter.INT;
      case DOUBLE -> ScalarWriter.DOUBLE;
      case LONG, FLOAT, BIG_INTEGER, BIG_DECIMAL -> ScalarWriter.NUMBER;
    };
  }

  @Override
  public Writer text(TextForm form) {
    TextForm.Format format = form.format();
    if (format == null) {
      return ScalarWriter.STRING;
    }
    return format.type() == byte[].class
        ? ScalarWriter.BYTES
        : (value, out, room) -> out.string(format.print().apply(value));
  }

  @Override
  public Writer stringified(StringifiedForm form) {
    if (form.takesNonFinite()) {
      return ScalarWriter.STRING;
    }
    Writer content = of(form.content());
    return (value, out, room) ->
        out.string(
            EmbeddedJson.print(out.capture(captured -> content.write(value, captured, room))));
  }

  @Override
  public Writer choice(ChoiceForm form) {
    return new ChoiceWriter(form);
  }

  @Override
  public Writer except(ExceptForm form) {
    return new Writer() {
      @Override
      public void write(Object value, Output out, int room) throws IOException {
        ScalarWriter.LITERAL.write(value, out, room);
      }

      @Override
      public void writeOrNull(@Nullable Object value, Output out, int room) throws IOException {
        if (value == null) {
          throw WriteFailure.of(
              "this @Unknown variant did not keep its tag. Give it a String or a JsonNode component.");
        }
        write(value, out, room);
      }
    };
  }

  @Override
  @SuppressWarnings("unchecked") // A value that is not the key set's has no key, which is reported.
  public Writer keySet(KeySetForm form) {
    return form.asKey()
        ? ScalarWriter.STRING
        : (value, out, room) -> out.string(((KeySet<Object>) form.keySet().get()).keyOf(value));
  }

  @Override
  public Writer open(OpenForm form) {
    Writer known = of(form.known());
    return (value, out, room) -> {
      Open<?> open = (Open<?>) value;
      if (open.known().isPresent()) {
        known.write(open.known().get(), out, room);
      } else {
        ScalarWriter.LITERAL.write(
            open.isNumber() ? Long.valueOf(open.raw()) : open.raw(), out, room);
      }
    };
  }

  @Override
  public Writer nullable(NullableForm form) {
    Writer present = of(form.present());
    Object empty = form.empty();
    return empty == null
        ? present
        : (value, out, room) -> present.writeOrNull(empty.equals(value) ? null : value, out, room);
  }

  @Override
  public Writer list(ListForm form) {
    return new ListWriter(of(form.element()));
  }

  @Override
  public Writer tuple(TupleForm form) {
    return new TupleWriter(form, this);
  }

  @Override
  public MapWriter map(MapForm form) {
    return new MapWriter(
        form.key() instanceof TextForm text && text.format() == null ? null : of(form.key()),
        of(form.value()),
        features);
  }

  @Override
  public ObjectWriter object(ObjectForm form) {
    return new ObjectWriter(form, this);
  }

  @Override
  public Writer envelope(EnvelopeForm form) {
    return new EnvelopeWriter(form, this);
  }

  @Override
  public Writer union(UnionForm form) {
    return new UnionWriter(form, this);
  }

  @Override
  public Writer opaqueVariant(OpaqueVariantForm form) {
    return new OpaqueVariantWriter(form, this);
  }

  @Override
  public Writer wrapped(WrappedForm form) {
    Writer inner = of(form.inner());
    Getter getter = form.getter();
    return (value, out, room) -> inner.writeOrNull(getter.get(value), out, room);
  }

  @Override
  public Writer ruled(RuledForm form) {
    return of(form.inner());
  }

  @Override
  public Writer foreign(ForeignForm form) {
    return (value, out, room) -> out.foreign(form.binding(), value);
  }

  @Override
  public Writer delegated(DelegatedForm form) {
    return of(form.when() == DelegatedForm.When.ALWAYS ? form.mapper() : form.described());
  }

  @Override
  public Writer named(NamedForm form) {
    Writer writer = named.get(form.definition());
    if (writer == null) {
      // Stands in for the writer while it is being compiled, which closes any cycle.
      Writer[] link = new Writer[1];
      named.put(form.definition(), (value, out, room) -> link[0].write(value, out, room));
      if (nesting == DEEPEST_NESTING) {
        postponed.add(() -> define(form.definition(), link));
        return named(form);
      }
      writer = define(form.definition(), link);
    }
    return writer;
  }

  private Writer define(Definition definition, Writer[] link) {
    nesting++;
    link[0] = of(definition.form());
    nesting--;
    named.put(definition, link[0]);
    return link[0];
  }
}
