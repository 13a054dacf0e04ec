package dev.sealant.internal.shape;

import dev.sealant.Checked;
import dev.sealant.internal.doc.Doc;
import dev.sealant.internal.engine.Guard;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.UnionForm;
import dev.sealant.internal.model.Variant;
import dev.sealant.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every {@link Shape} is: a name, and a form for each direction. */
public class FormShape implements Shape {
  private final String name;
  private final Form input;
  private final Supplier<Form> outputSource;
  private volatile @Nullable Form output;
  private volatile @Nullable Guard guard;

  /** The output form is made when it is first asked for: most shapes only read. */
  public FormShape(String name, Form input, Supplier<Form> output) {
    this.name = name;
    this.input = input;
    this.outputSource = output;
  }

  public static FormShape of(Shape shape) {
    if (shape instanceof FormShape ours) {
      return ours;
    }
    throw new IllegalArgumentException("This shape was not made by Sealant: " + shape.name());
  }

  @Override
  public String name() {
    return name;
  }

  /** What the reader accepts. */
  public Form input() {
    return input;
  }

  /** What the writer gives. */
  public Form output() {
    Form form = output;
    if (form == null) {
      form = outputSource.get();
      output = form;
    }
    return form;
  }

  /** This shape as it stands inside a document, where a mapper's root wrapping does not apply. */
  public Shape nested() {
    return this;
  }

  /** The body that comes with a tag, where this is a union whose tag is detached. */
  public FormShape forTag(@Nullable String tag) {
    UnionForm union = (UnionForm) Forms.bare(input);
    Variant variant = tag == null ? null : union.variantFor(tag);
    if (variant == null) {
      Form nothing = ChoiceForm.of(name, List.of());
      return new FormShape(name, nothing, () -> nothing);
    }
    int index = union.all().indexOf(variant);
    return new FormShape(
        variant.name(),
        variant.form(),
        () -> ((UnionForm) Forms.bare(output())).all().get(index).form());
  }

  /** The value that a plain Java value is read as, or its issues. */
  public Checked<Object> read(@Nullable Object value) {
    Guard compiled = guard;
    if (compiled == null) {
      compiled = Guard.of(input);
      guard = compiled;
    }
    return compiled.check(value);
  }

  @Override
  public boolean test(@Nullable Object value) {
    return read(value).isValid();
  }

  @Override
  public <T extends @Nullable Object> Checked<T> check(T value) {
    Checked<Object> read = read(value);
    return read.isValid() ? new Checked.Valid<>(value) : new Checked.Invalid<>(read.issues());
  }

  @Override
  public Shape named(String newName) {
    return named(newName, Doc.NONE);
  }

  @Override
  public Shape named(String newName, String description) {
    return named(newName, new Doc(Objects.requireNonNull(description, "description"), false));
  }

  private Shape named(String newName, Doc doc) {
    return new FormShape(
        newName,
        ShapeDefinitions.named(newName, doc, input),
        () -> ShapeDefinitions.named(newName, doc, output()));
  }

  @Override
  public String toString() {
    return name;
  }
}
