package dev.sealant.internal.match;

import java.lang.invoke.MethodType;
import java.util.Objects;

/** What a case says that it is for, before it is known what the match is over. */
public sealed interface Selector {
  /** The instances of a class. */
  record Type(Class<?> type) implements Selector {
    public Type {
      type = MethodType.methodType(type).wrap().returnType();
    }
  }

  /** The values that equal this one. */
  record Value(Object value) implements Selector {
    public Value {
      Objects.requireNonNull(value, "A case cannot be for null.");
    }
  }

  /** The variant that has this tag, or the value that has this key. */
  record Tag(String tag) implements Selector {}

  /** Every value; the case has a guard. */
  record Any() implements Selector {}
}
