package dev.sealant.internal.union;

import dev.sealant.Checked;
import dev.sealant.Panic;
import dev.sealant.internal.derive.Shadowing;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.layout.TagSpec;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.Field;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.ObjectForm;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.internal.report.Problems;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.internal.shape.Patterns;
import dev.sealant.internal.shape.ShapeDefinitions;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Union;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Union}. Its forms are laid out as those of a sealed type are.
 */
final class RuntimeUnion implements Union {
  /**
   * What one variant needs once the union is complete.
   *
   * @param arguments reads a map of the fields as a value
   * @param written its whole wire form, for the writer
   */
  private record Entry(List<String> fields, FormShape arguments, Form written) {}

  private final String name;
  private final Tagging tagging;
  private final LayoutRule layout;
  private final boolean closed;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final FormShape shape;

  RuntimeUnion(String name, Doc doc, Tagging tagging, boolean closed, List<VariantSpec> variants) {
    this.name = name;
    this.tagging = tagging;
    this.layout = LayoutRule.of(tagging);
    this.closed = closed;
    this.shape = ShapeDefinitions.recursive(name, doc, self -> define(variants, self));
    if (!layout.tagged()) {
      Problems.raise(name, Shadowing.problems((UnionForm) Forms.resolve(shape.input())));
    }
  }

  private FormShape define(List<VariantSpec> variants, Shape self) {
    List<Variant> read = new ArrayList<>();
    List<Variant> written = new ArrayList<>();
    for (VariantSpec spec : variants) {
      List<FormShape> shapes =
          spec.fields().stream().map(field -> FormShape.of(field.shape().apply(self))).toList();
      Form input = body(spec, shapes, false);
      Variant output = variant(spec, body(spec, shapes, true), true);
      read.add(variant(spec, input, false));
      written.add(output);
      entries.put(
          spec.tag(),
          new Entry(
              spec.fieldNames(), new FormShape(spec.tag(), input, () -> input), output.form()));
    }
    Form output = UnionForm.of(name, tagging, written);
    return new FormShape(name, UnionForm.of(name, tagging, read), () -> output);
  }

  private Variant variant(VariantSpec spec, Form body, boolean written) {
    List<Literal> tags = layout.tagged() ? List.of(new Literal(spec.tag())) : List.of();
    TagSpec tag =
        TagSpec.of(layout.keyed() ? tagging.key() : "tag", tags, written).in(closed, false);
    Form wire = layout.wire(tag, body, spec.fields().isEmpty());
    return new Variant(
        spec.tag(),
        tags,
        ShapeDefinitions.named(spec.tag(), spec.doc(), wire),
        null,
        value ->
            value instanceof UnionValue own && own.union() == this && own.tag().equals(spec.tag()));
  }

  private Form body(VariantSpec spec, List<FormShape> shapes, boolean written) {
    List<Field> fields = new ArrayList<>();
    for (VariantSpec.FieldSpec field : spec.fields()) {
      int slot = fields.size();
      Form form = written ? shapes.get(slot).output() : shapes.get(slot).input();
      Absent absent =
          written ? new Absent.Omitted(true, null, Patterns.orNull(form)) : new Absent.Value(null);
      fields.add(
          new Field(
              field.name(),
              List.of(),
              field.optional() && !written ? Patterns.orNull(form) : form,
              field.optional() ? absent : null,
              Field.Role.DATA,
              field.doc(),
              slot,
              value -> ((UnionValue) value).at(slot)));
    }
    return ObjectForm.of(
        fields,
        closed,
        Patterns.ofSlots(fields.size(), values -> new UnionValue(this, spec, values)));
  }

  private Entry entry(String tag) {
    Entry entry = entries.get(tag);
    if (entry == null) {
      throw new Panic(MatchMessages.unknownTag(tag, name, tags()));
    }
    return entry;
  }

  Form outputForm(String tag) {
    return entry(tag).written();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> tags() {
    return List.copyOf(entries.keySet());
  }

  @Override
  public List<String> fieldNames(String tag) {
    return entry(tag).fields();
  }

  @Override
  public Value create(String tag, @Nullable Object... arguments) {
    Entry entry = entry(tag);
    // Java passes a lone null as the array itself.
    List<@Nullable Object> given =
        arguments == null ? Collections.singletonList(null) : Arrays.asList(arguments);
    if (given.size() != entry.fields().size()) {
      throw new Panic(MatchMessages.wrongCount(tag, entry.fields(), given.size()));
    }
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    for (String field : entry.fields()) {
      named.put(field, given.get(named.size()));
    }
    Checked<Object> checked = entry.arguments().read(named);
    return (Value) checked.toOptional().orElseThrow(() -> new Panic(tag, checked.issues()));
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public String toString() {
    return name + tags();
  }
}
