package dev.sealant.internal.binding;

import dev.sealant.Explanation;

/**
 * Who binds a type or a property, and why.
 *
 * @param reason a clause for people, such as "it has a deserializer of its own"
 * @param described whether its JSON is known, as it can be even if Jackson binds it
 */
public record Binding(Explanation.Binding mode, String reason, boolean described) {
  static Binding strict(String reason) {
    return new Binding(Explanation.Binding.STRICT, reason, true);
  }

  static Binding lenient(String reason) {
    return new Binding(Explanation.Binding.LENIENT, reason, true);
  }

  static Binding jackson(String reason) {
    return new Binding(Explanation.Binding.JACKSON, reason, false);
  }

  static Binding jacksonDescribed(String reason) {
    return new Binding(Explanation.Binding.JACKSON, reason, true);
  }

  /** The binding of the value around this one. */
  static Binding inherited(boolean lenient) {
    return lenient
        ? lenient("it is inside a value that is read leniently")
        : strict("it is inside a value that the module owns");
  }

  public boolean isStrict() {
    return mode == Explanation.Binding.STRICT;
  }

  public boolean byEngine() {
    return mode != Explanation.Binding.JACKSON;
  }
}
