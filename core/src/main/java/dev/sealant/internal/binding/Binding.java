package dev.sealant.internal.binding;

/**
 * Who binds a type or a property, and why.
 *
 * @param reason a clause for people, such as "it has a deserializer of its own"
 */
public record Binding(Mode mode, String reason) {
  /** Who does the work. */
  public enum Mode {
    STRICT,
    JACKSON
  }

  static Binding strict(String reason) {
    return new Binding(Mode.STRICT, reason);
  }

  static Binding jackson(String reason) {
    return new Binding(Mode.JACKSON, reason);
  }

  public boolean byEngine() {
    return mode != Mode.JACKSON;
  }
}
