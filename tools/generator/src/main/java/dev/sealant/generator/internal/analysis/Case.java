package dev.sealant.generator.internal.analysis;

import dev.sealant.internal.json.Kind;
import dev.sealant.schema.internal.json.JsonValues;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One way for a value to fit a schema, which one Java type can stand for.
 *
 * @param identity equal for two cases that have the same values for the same reasons
 * @param constants for {@link Sort#CONSTANTS}: each value, with the schemas that list it
 */
public record Case(Conjunction schemas, Identity identity, Map<Object, Conjunction> constants) {
  /** What a case's values are. */
  public enum Sort {
    /** Of one kind, under that kind's keywords. */
    ONE_KIND,
    /** Listed strings, integers or booleans. */
    CONSTANTS,
    /** Any value of some kinds, of which the schema says nothing. */
    FREE,
    /** Those of a definition that the user gave a Java type. */
    EXISTING
  }

  /**
   * What sets a case apart.
   *
   * @param reasons the parts, open choices and constants that matter for its kinds
   */
  public record Identity(Sort sort, Set<Kind> kinds, boolean integer, List<Object> reasons) {}

  static Case ofConstants(
      Conjunction schemas, Map<Object, Conjunction> constants, List<Object> reasons) {
    Set<Kind> kinds = constants.keySet().stream().map(JsonValues::kind).collect(Collectors.toSet());
    return new Case(schemas, new Identity(Sort.CONSTANTS, kinds, false, reasons), constants);
  }

  public Sort sort() {
    return identity.sort();
  }

  public Set<Kind> kinds() {
    return identity.kinds();
  }

  /** Whether its values are of this one kind, and not a list of constants. */
  public boolean is(Kind kind) {
    return sort() == Sort.ONE_KIND && kinds().contains(kind);
  }

  /** Whether it takes every value of its kinds. */
  public boolean isUnconstrained() {
    return identity.reasons().isEmpty() && !identity.integer();
  }
}
