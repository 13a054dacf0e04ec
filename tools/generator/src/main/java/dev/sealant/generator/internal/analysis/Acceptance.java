package dev.sealant.generator.internal.analysis;

/**
 * How many of the values of one kind a schema accepts. {@code SOME} also stands for "not known".
 */
enum Acceptance {
  NONE,
  SOME,
  ALL;

  Acceptance and(Acceptance other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Acceptance negated() {
    return this == SOME ? SOME : this == ALL ? NONE : ALL;
  }
}
