package dev.sealant.internal.union;

import dev.sealant.Layout;
import dev.sealant.Panic;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.json.Tagging;
import dev.sealant.internal.layout.LayoutRule;
import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.report.Echo;
import dev.sealant.internal.report.Problems;
import dev.sealant.shape.Shape;
import dev.sealant.shape.Union;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The one implementation of {@link Union.Builder}. */
public final class UnionBuilder implements Union.Builder {
  private final String name;
  private final List<VariantSpec> variants = new ArrayList<>();
  private Tagging tagging = Tagging.DEFAULT;
  private Doc doc = Doc.NONE;
  private boolean closed = true;

  public UnionBuilder(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  @Override
  public Union.Builder layout(Layout layout) {
    tagging =
        new Tagging(
            Objects.requireNonNull(layout, "layout"), tagging.key(), tagging.content(), false);
    return this;
  }

  @Override
  public Union.Builder key(String key) {
    tagging =
        new Tagging(tagging.layout(), Objects.requireNonNull(key, "key"), tagging.content(), false);
    return this;
  }

  @Override
  public Union.Builder content(String content) {
    tagging =
        new Tagging(
            tagging.layout(), tagging.key(), Objects.requireNonNull(content, "content"), false);
    return this;
  }

  @Override
  public Union.Builder ignoreUnknownKeys() {
    closed = false;
    return this;
  }

  @Override
  public Union.Builder variant(String tag) {
    variants.add(new VariantSpec(Objects.requireNonNull(tag, "tag"), Doc.NONE, List.of()));
    return this;
  }

  @Override
  public Union.Builder variants(String... tags) {
    return variants(Arrays.asList(tags));
  }

  @Override
  public Union.Builder variants(Collection<String> tags) {
    tags.forEach(this::variant);
    return this;
  }

  @Override
  public Union.Builder field(String field, Shape shape) {
    return add(field, false, always(shape));
  }

  @Override
  public Union.Builder field(String field, UnaryOperator<Shape> fromUnion) {
    return add(field, false, fromUnion);
  }

  @Override
  public Union.Builder optionalField(String field, Shape shape) {
    return add(field, true, always(shape));
  }

  @Override
  public Union.Builder optionalField(String field, UnaryOperator<Shape> fromUnion) {
    return add(field, true, fromUnion);
  }

  private static UnaryOperator<Shape> always(Shape shape) {
    Objects.requireNonNull(shape, "shape");
    return union -> shape;
  }

  private Union.Builder add(String field, boolean optional, UnaryOperator<Shape> shape) {
    if (variants.isEmpty()) {
      throw new Panic(
          "The field " + Echo.quoted(field) + " belongs to no variant. Add the variant first.");
    }
    return changeLast(
        last ->
            last.with(
                new VariantSpec.FieldSpec(
                    Objects.requireNonNull(field, "name"), Doc.NONE, optional, shape)));
  }

  @Override
  public Union.Builder describe(String description) {
    Doc text = new Doc(Objects.requireNonNull(description, "description"), false);
    if (variants.isEmpty()) {
      doc = text;
      return this;
    }
    return changeLast(last -> last.describingLast(text));
  }

  private Union.Builder changeLast(UnaryOperator<VariantSpec> change) {
    variants.set(variants.size() - 1, change.apply(variants.get(variants.size() - 1)));
    return this;
  }

  @Override
  public Union build() {
    Problems.raise(name, problems());
    return new RuntimeUnion(name, doc, tagging, closed, List.copyOf(variants));
  }

  private Set<String> problems() {
    Set<String> problems = new LinkedHashSet<>();
    if (variants.isEmpty()) {
      problems.add("A union needs at least one variant.");
    }
    LayoutRule layout = LayoutRule.of(tagging);
    if (tagging.detached()) {
      problems.add(
          "A union that is defined at run time has its tag in the JSON. Use another layout.");
    }
    if (Set.copyOf(layout.keys()).size() < layout.keys().size()) {
      problems.add(
          "The tag and the content have the same key, " + Echo.quoted(tagging.key()) + ".");
    }
    Set<String> tags = new HashSet<>();
    for (VariantSpec variant : variants) {
      if (variant.tag().isBlank()) {
        problems.add("The tag of a variant cannot be blank.");
      } else if (!tags.add(variant.tag())) {
        problems.add(MatchMessages.repeatedVariant(variant.tag()));
      }
      Set<String> fields = new HashSet<>();
      for (String field : variant.fieldNames()) {
        if (!fields.add(field)) {
          problems.add("The field " + Echo.quoted(field) + " is in " + variant.tag() + " twice.");
        } else if (layout.sharesValue() && layout.keys().contains(field)) {
          problems.add(
              "The field "
                  + Echo.quoted(field)
                  + " of "
                  + variant.tag()
                  + " has the key of the tag. Rename it, or give the union another key.");
        }
      }
    }
    return problems;
  }
}
