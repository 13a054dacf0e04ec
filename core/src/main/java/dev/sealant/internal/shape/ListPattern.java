package dev.sealant.internal.shape;

import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.ListForm;
import dev.sealant.shape.Shapes;
import java.util.List;

/** The pattern of an array whose elements have one shape. */
public final class ListPattern extends FormShape implements Shapes.Items {
  private final FormShape element;
  private final Sizes sizes;

  private ListPattern(FormShape element, Sizes sizes) {
    super(
        "List<" + element.name() + ">",
        form(element.input(), sizes),
        () -> form(element.output(), sizes));
    this.element = element;
    this.sizes = sizes;
  }

  public static ListPattern of(FormShape element) {
    return new ListPattern(element, Sizes.ANY);
  }

  private static Form form(Form element, Sizes sizes) {
    return sizes.on(ListForm.of(element), List.of());
  }

  @Override
  public Shapes.Items minSize(int size) {
    return new ListPattern(element, sizes.atLeast(size));
  }

  @Override
  public Shapes.Items maxSize(int size) {
    return new ListPattern(element, sizes.atMost(size));
  }
}
