package dev.sealant.generator.internal.plan;

/** The Java type of a value, without its annotations. */
public sealed interface JavaType {
  /** A class that is not generated: one of the JDK's, or one that the user named. */
  record Existing(String canonicalName) implements JavaType {
    public static Existing of(Class<?> type) {
      return new Existing(type.getName());
    }

    public boolean is(Class<?> type) {
      return canonicalName.equals(type.getName());
    }
  }

  /** A generated type. */
  record Declared(Declaration declaration) implements JavaType {}

  /** {@code Open<E>}: a constant of a generated enum, or any other key. */
  record OpenEnum(EnumDeclaration known) implements JavaType {}

  /** A {@code List}, or with {@code unique} a {@code Set}. */
  record ListOf(ValueType element, boolean unique) implements JavaType {}

  /** A {@code Map}. */
  record MapOf(ValueType key, ValueType value) implements JavaType {}

  /**
   * A {@code JsonNode}.
   *
   * @param place where the schema leaves the value free, for the summary
   */
  record Tree(String place) implements JavaType {}
}
