package dev.sealant.internal.shape;

import dev.sealant.Panic;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.NumberForm;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.rule.BoundRule;
import dev.sealant.shape.Shapes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The pattern of a number. Of two bounds on one side it keeps the tighter. */
public final class NumberPattern extends FormShape implements Shapes.Numeric {
  public static final NumberPattern INTEGER =
      new NumberPattern(new NumberForm(NumberForm.Width.LONG), List.of());
  public static final NumberPattern DECIMAL =
      new NumberPattern(new NumberForm(NumberForm.Width.BIG_DECIMAL), List.of());

  private final NumberForm number;
  private final List<BoundRule> bounds;

  private NumberPattern(NumberForm number, List<BoundRule> bounds) {
    super(
        number.integral() ? "integer" : "number", form(number, bounds), () -> form(number, bounds));
    this.number = number;
    this.bounds = bounds;
  }

  private static Form form(NumberForm number, List<BoundRule> bounds) {
    return bounds.isEmpty() ? number : new RuledForm(number, List.copyOf(bounds));
  }

  @Override
  public Shapes.Numeric min(Number limit) {
    return with(limit, true, true);
  }

  @Override
  public Shapes.Numeric max(Number limit) {
    return with(limit, false, true);
  }

  @Override
  public Shapes.Numeric above(Number limit) {
    return with(limit, true, false);
  }

  @Override
  public Shapes.Numeric below(Number limit) {
    return with(limit, false, false);
  }

  private Shapes.Numeric with(Number limit, boolean lower, boolean inclusive) {
    BoundRule added = new BoundRule(exact(limit), lower, inclusive);
    List<BoundRule> kept = new ArrayList<>(List.of(added));
    for (BoundRule other : bounds) {
      if (other.lower() == lower) {
        if (!other.allows(added.limit())) {
          return this;
        }
      } else if (other.allows(added.limit()) && added.allows(other.limit())) {
        kept.add(lower ? 1 : 0, other);
      } else {
        throw new Panic("No number is " + words(other) + " and " + words(added) + ".");
      }
    }
    return new NumberPattern(number, kept);
  }

  private static String words(BoundRule bound) {
    String side =
        bound.lower()
            ? (bound.inclusive() ? "at least " : "above ")
            : (bound.inclusive() ? "at most " : "below ");
    return side + bound.limit();
  }

  /** By way of its text, so that the double 0.1 is the bound 0.1. */
  private static BigDecimal exact(Number limit) {
    try {
      return new BigDecimal(limit.toString());
    } catch (NumberFormatException e) {
      throw new Panic("A bound must be a finite number, but it is " + limit + ".");
    }
  }
}
