package dev.sealant.internal.token;

import dev.sealant.internal.json.Kind;

/** The tokens of JSON. */
public enum Token {
  START_OBJECT(Kind.OBJECT, 1),
  END_OBJECT(Kind.OBJECT, -1),
  START_ARRAY(Kind.ARRAY, 1),
  END_ARRAY(Kind.ARRAY, -1),
  KEY(Kind.STRING, 0),
  STRING(Kind.STRING, 0),
  /** A number with neither a point nor an exponent. */
  INTEGER(Kind.NUMBER, 0),
  DECIMAL(Kind.NUMBER, 0),
  TRUE(Kind.BOOLEAN, 0),
  FALSE(Kind.BOOLEAN, 0),
  NULL(Kind.NULL, 0),
  /** A Java object from a binary format or a tree, most often bytes. */
  EMBEDDED(Kind.STRING, 0),
  /** The end of input. It counts as too deep, so that one test catches both inside a value. */
  END(Kind.NULL, 1 << 30);

  final int nesting;
  private final Kind kind;

  Token(Kind kind, int nesting) {
    this.kind = kind;
    this.nesting = nesting;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether this starts an object or an array. */
  public boolean opens() {
    return nesting == 1;
  }
}
