package dev.sealant.schema.internal.ecma;

import java.util.List;

/** A parsed pattern. */
sealed interface Syntax {
  record Chars(CodePoints points) implements Syntax {}

  record Sequence(List<Syntax> parts) implements Syntax {}

  record Choice(List<Syntax> options) implements Syntax {}

  record Repeat(Syntax body, int min, int max) implements Syntax {
    static final int UNBOUNDED = -1;
  }

  /** What no automaton can follow. */
  enum Unknown implements Syntax {
    /** A test that takes no characters, such as a look-ahead. */
    CONDITION,
    /** Some text, such as a back reference's. */
    TEXT
  }

  enum Anchor implements Syntax {
    START,
    END
  }

  /** The pattern is malformed, or too large for an automaton. */
  final class Unsupported extends Exception {
    private static final long serialVersionUID = 1L;

    Unsupported() {
      super(null, null, false, false);
    }
  }
}
