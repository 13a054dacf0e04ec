package dev.sealant.internal.shape;

import dev.sealant.Panic;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.rule.Rule;
import dev.sealant.internal.rule.SizeRule;
import java.util.ArrayList;
import java.util.List;

/** The least and greatest size of a string or an array. */
record Sizes(int min, int max) {
  static final Sizes ANY = new Sizes(0, Integer.MAX_VALUE);

  Sizes atLeast(int size) {
    return checked(Math.max(min, natural(size)), max);
  }

  Sizes atMost(int size) {
    return checked(min, Math.min(max, natural(size)));
  }

  private static int natural(int size) {
    if (size < 0) {
      throw new Panic("A size cannot be negative, but it is " + size + ".");
    }
    return size;
  }

  private static Sizes checked(int min, int max) {
    if (min > max) {
      throw new Panic("No size is at least " + min + " and at most " + max + ".");
    }
    return new Sizes(min, max);
  }

  /** A form under these sizes and other rules. */
  Form on(Form form, List<Rule> others) {
    List<Rule> rules = new ArrayList<>(others);
    if (!equals(ANY)) {
      rules.add(0, new SizeRule(min, max));
    }
    return rules.isEmpty() ? form : new RuledForm(form, List.copyOf(rules));
  }
}
