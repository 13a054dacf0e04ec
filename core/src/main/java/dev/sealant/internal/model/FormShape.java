package dev.sealant.internal.model;

import dev.sealant.shape.Shape;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Shape}: a name, and a form for each direction. */
public final class FormShape implements Shape {
  private final String name;
  private final Form input;
  private final Supplier<Form> outputSource;
  private volatile @Nullable Form output;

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

  @Override
  public String toString() {
    return name;
  }
}
