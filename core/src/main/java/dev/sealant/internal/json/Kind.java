package dev.sealant.internal.json;

import java.util.EnumSet;
import java.util.Set;

/** The six kinds of JSON value. */
public enum Kind {
  OBJECT,
  ARRAY,
  STRING,
  NUMBER,
  BOOLEAN,
  NULL;

  public static Set<Kind> all() {
    return EnumSet.allOf(Kind.class);
  }

  public static Set<Kind> allButNull() {
    return EnumSet.complementOf(EnumSet.of(NULL));
  }
}
