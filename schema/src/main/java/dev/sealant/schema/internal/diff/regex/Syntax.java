package dev.sealant.schema.internal.diff.regex;

import java.util.List;

/** A parsed pattern. */
sealed interface Syntax {
  record Chars(CodePoints points) implements Syntax {}

  record Sequence(List<Syntax> parts) implements Syntax {}

  record Choice(List<Syntax> options) implements Syntax {}

  record Repeat(Syntax body, int min, int max) implements Syntax {
    static final int UNBOUNDED = -1;
  }

  record LookAhead(Syntax body, boolean positive) implements Syntax {}

  enum Anchor implements Syntax {
    START,
    END
  }

  /** The pattern uses more than an automaton of a useful size can do. */
  final class Unsupported extends Exception {
    private static final long serialVersionUID = 1L;

    Unsupported() {
      super(null, null, false, false);
    }
  }
}
