package dev.sealant.generator.internal.plan;

/**
 * A component of a record.
 *
 * @param key its key in JSON, if that is its role; otherwise, words to name it by
 */
public record Component(
    Role role, String key, ValueType type, boolean required, Documentation documentation) {
  /** What a component holds. */
  public enum Role {
    /** The value of one key. */
    KEY,
    /** The keys that no other component has. */
    EXTRAS,
    /** Some of the keys of an object that is too wide for one record. */
    PART,
    /** The whole value, for a record that only wraps one. */
    VALUE,
    /** An element of an array, or a component of an unknown variant. */
    POSITION
  }

  public static Component of(Role role, String name, ValueType type) {
    return new Component(role, name, type, true, Documentation.NONE);
  }

  public static Component value(ValueType type) {
    String name = "value";
    if (type.type() instanceof JavaType.ListOf) {
      name = "items";
    } else if (type.type() instanceof JavaType.MapOf) {
      name = "entries";
    }
    return of(Role.VALUE, name, type);
  }

  public Component withType(ValueType newType) {
    return new Component(role, key, newType, required, documentation);
  }
}
