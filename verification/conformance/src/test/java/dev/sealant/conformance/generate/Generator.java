package dev.sealant.conformance.generate;

import static dev.sealant.conformance.generate.Samples.pick;

import dev.sealant.internal.json.Kind;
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
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.internal.rule.Bounds;
import dev.sealant.internal.rule.Rule;
import dev.sealant.schema.internal.json.Json;
import dev.sealant.schema.internal.names.DefinitionGraph;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes small documents that follow a form, as plain values. Most of them are valid. */
final class Generator implements Form.Visitor<Object> {
  private static final int MOST_DEPTH = 5;
  private static final int MOST_VALUES = 25;
  private static final int ENDLESS = 1000;

  private final Random random;
  private final Map<String, Integer> heights = new HashMap<>();
  private List<Rule> rules = List.of();
  private int depth;
  private int values;

  Generator(Form root, Random random) {
    this.random = random;
    List<Definition> definitions = DefinitionGraph.reachable(List.of(root));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Definition each : definitions) {
        Integer height = Math.min(ENDLESS, 1 + height(each.form()));
        changed |= !height.equals(heights.put(each.id(), height));
      }
    }
  }

  Object document(Form root) {
    values = 0;
    return root.accept(this);
  }

  /** How many definitions deep the smallest value of a form is. */
  private int height(Form form) {
    if (form instanceof NamedForm named) {
      return heights.getOrDefault(named.definition().id(), ENDLESS);
    } else if (form instanceof ListForm
        || form instanceof MapForm
        || form instanceof NullableForm) {
      return 0;
    }
    IntStream parts = DefinitionGraph.parts(form).stream().mapToInt(this::height);
    return (form instanceof UnionForm ? parts.min() : parts.max()).orElse(0);
  }

  private boolean spent() {
    return depth >= MOST_DEPTH || values >= MOST_VALUES;
  }

  private Object inner(Form form) {
    List<Rule> outer = rules;
    rules = List.of();
    depth++;
    values++;
    Object value = form.accept(this);
    depth--;
    rules = outer;
    return value;
  }

  private int size() {
    int size = spent() ? 0 : random.nextInt(3);
    Bounds bounds = new Bounds(rules);
    return Math.min(Math.max(size, bounds.minSize()), bounds.maxSize());
  }

  private String spelling(String text, boolean anyCase) {
    return anyCase && random.nextInt(4) == 0 ? text.toUpperCase(Locale.ROOT) : text;
  }

  @Override
  public Object any(AnyForm form) {
    return Samples.ofKind(pick(form.kinds().stream().sorted().toList(), random), random);
  }

  @Override
  public Object bool(BooleanForm form) {
    return random.nextBoolean();
  }

  @Override
  public Object number(NumberForm form) {
    List<Rule> all = new ArrayList<>(rules);
    if (form.max() != null) {
      all.add(new BoundRule(form.min(), true, true));
      all.add(new BoundRule(form.max(), false, true));
    }
    List<BigDecimal> numbers = new ArrayList<>(Samples.NUMBERS);
    new Bounds(rules).limits().forEach(bound -> numbers.add(bound.limit()));
    return pick(
        numbers,
        number ->
            (!form.integral() || number.stripTrailingZeros().scale() <= 0)
                && all.stream().allMatch(rule -> rule.holds(number, null)),
        random);
  }

  @Override
  public Object text(TextForm form) {
    return pick(
        Samples.STRINGS,
        text ->
            (form.format() == null || parses(text, form.format()))
                && rules.stream().allMatch(rule -> rule.holds(text, text)),
        random);
  }

  private static boolean parses(String text, TextForm.Format format) {
    try {
      return (format.pattern() == null || format.pattern().matcher(text).matches())
          && format.parse().apply(text) != null;
    } catch (RuntimeException e) {
      return false;
    }
  }

  @Override
  public Object stringified(StringifiedForm form) {
    Object content = inner(form.content());
    return form.mode() == StringifiedForm.Mode.SCALAR_OR_UNQUOTED && random.nextInt(3) == 0
        ? content
        : Json.compact(content);
  }

  @Override
  public Object choice(ChoiceForm form) {
    Object value = pick(form.literals(), random).value();
    return value instanceof String text ? spelling(text, form.ignoreCase()) : value;
  }

  @Override
  public Object except(ExceptForm form) {
    Object tag = any(AnyForm.of(form.kinds(), AnyForm.Carrier.NONE));
    return form.prefix().isEmpty() ? tag : spelling(form.prefix(), form.ignoreCase()) + tag;
  }

  @Override
  public Object keySet(KeySetForm form) {
    return choice(form.current());
  }

  @Override
  public Object open(OpenForm form) {
    return random.nextBoolean()
        ? choice(form.choice())
        : any(AnyForm.of(Forms.kinds(form), AnyForm.Carrier.NONE));
  }

  @Override
  public Object nullable(NullableForm form) {
    return spent() || random.nextInt(4) == 0 ? null : form.present().accept(this);
  }

  @Override
  public Object list(ListForm form) {
    List<Object> elements = new ArrayList<>();
    for (int left = size(); left > 0; left--) {
      elements.add(inner(form.element()));
    }
    return elements;
  }

  @Override
  public Object tuple(TupleForm form) {
    int length = form.required() + random.nextInt(form.fields().size() - form.required() + 1);
    List<Object> elements = new ArrayList<>();
    form.fields().subList(0, length).forEach(field -> elements.add(inner(field.form())));
    return elements;
  }

  @Override
  public Map<String, Object> map(MapForm form) {
    Map<String, Object> members = Json.object();
    for (int left = size(); left > 0; left--) {
      members.put(String.valueOf(inner(form.key())), inner(form.value()));
    }
    return members;
  }

  @Override
  public Object object(ObjectForm form) {
    Map<String, Object> members = Json.object();
    for (Field field : form.fields()) {
      if (field.required() || (!spent() && random.nextBoolean())) {
        members.put(spelling(pick(field.keys(), random), form.ignoreCase()), inner(field.form()));
      }
    }
    for (ObjectForm.Ignored ignored : form.ignored()) {
      if (random.nextBoolean()) {
        members.put(ignored.name(), any(AnyForm.of(Kind.all(), AnyForm.Carrier.NONE)));
      }
    }
    if (form.extras() != null) {
      map(form.extras().map()).forEach(members::putIfAbsent);
    }
    return members;
  }

  @Override
  public Object envelope(EnvelopeForm form) {
    Map<String, Object> members = Json.asObject(object(form.own()));
    for (EnvelopeForm.Part part : form.parts()) {
      if (part.absent() == null || (!spent() && random.nextInt(3) > 0)) {
        members.putAll(Json.asObject(part.union().accept(this)));
      } else if (part.nullKey() != null && random.nextBoolean()) {
        members.put(part.nullKey(), null);
      }
    }
    return members;
  }

  @Override
  public Object union(UnionForm form) {
    int most = spent() ? height(form) : ENDLESS;
    return pick(form.all(), variant -> height(variant.form()) <= most, random).form().accept(this);
  }

  @Override
  public Object opaqueVariant(OpaqueVariantForm form) {
    return form.outline().accept(this);
  }

  @Override
  public Object wrapped(WrappedForm form) {
    return form.inner().accept(this);
  }

  @Override
  public Object ruled(RuledForm form) {
    List<Rule> outer = rules;
    rules = form.rules();
    Object value = form.inner().accept(this);
    rules = outer;
    return value;
  }

  @Override
  public Object foreign(ForeignForm form) {
    throw new AssertionError(form.type() + " is left to the mapper, so no law speaks of it.");
  }

  @Override
  public Object named(NamedForm form) {
    return form.definition().form().accept(this);
  }
}
