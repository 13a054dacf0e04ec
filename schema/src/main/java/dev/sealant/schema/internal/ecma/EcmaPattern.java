package dev.sealant.schema.internal.ecma;

import dev.sealant.internal.rule.BoundedMatch;
import dev.sealant.internal.rule.TooCostly;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A schema's pattern, which matches anywhere in a string. Two with one source are equal. */
public final class EcmaPattern {
  private final String source;
  private final Syntax syntax;
  private final Pattern compiled;
  private volatile @Nullable Automaton automaton;

  /**
   * Reads ECMAScript's syntax. What only Java has, such as {@code (?i)}, is read as Java does.
   *
   * @throws PatternSyntaxException if it is neither
   */
  public EcmaPattern(String source) {
    PatternParser parser = new PatternParser(source);
    Syntax parsed = parser.parse();
    this.source = source;
    this.syntax = parsed == null ? Syntax.Unknown.TEXT : parsed;
    this.compiled = Pattern.compile(parsed == null ? source : parser.inJava());
  }

  public static boolean isWellFormed(String source) {
    return new PatternParser(source).parse() != null;
  }

  public String source() {
    return source;
  }

  /**
   * Whether the text holds a match. Java's matcher is the faster, but it backtracks; where it gives
   * up, the automaton answers in linear time.
   *
   * @throws TooCostly if that costs too much as well, or the pattern has no exact automaton
   */
  public boolean isFoundIn(String text) {
    try {
      return BoundedMatch.finds(compiled, text);
    } catch (TooCostly tooCostly) {
      if (!automaton().isExact()) {
        throw tooCostly;
      }
      long[] left = {100_000 + 1_000L * text.length()};
      return automaton()
          .matches(
              text,
              work -> {
                left[0] -= work;
                if (left[0] < 0) {
                  throw tooCostly;
                }
              });
    }
  }

  public Automaton automaton() {
    Automaton known = automaton;
    if (known == null) {
      known = new Automaton(syntax);
      automaton = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EcmaPattern that && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }
}
