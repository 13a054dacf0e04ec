package dev.sealant.internal.rule;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The terms in which a {@link Rule} describes itself, after the keywords of JSON Schema. Each
 * exporter spells them in its own syntax. Together, a rule's calls say all that it checks.
 */
public interface KeywordSink {
  /** The code points, elements or keys. Inclusive; {@code Integer.MAX_VALUE} is no maximum. */
  void size(int min, int max);

  /** A least or a greatest number. */
  void bound(BigDecimal limit, boolean lower, boolean inclusive);

  /** The most digits before and after the point, not counting zeros at either end. */
  void digits(int integer, int fraction);

  /** What the whole string matches. */
  void pattern(Pattern pattern);

  /**
   * A string with at least one character that is not one of these.
   *
   * @param characters what goes between the brackets of a character class, in Java and ECMAScript
   */
  void notOnly(String characters);

  /** The one value that a boolean may have. */
  void constant(boolean value);

  /**
   * Keywords of JSON Schema 2020-12, for an exporter that speaks it. Each {@code $ref} in them is
   * the name of a referenced schema.
   */
  default void schema(Map<String, Object> keywords, Map<String, SchemaRule.Referenced> referenced) {
    alsoChecked(String.join(", ", keywords.keySet()));
  }

  /** A {@code format}, which names what the other calls check and adds nothing to it. */
  default void format(String name) {}

  /** A check that no schema can express, in a few words. */
  void alsoChecked(String what);
}
