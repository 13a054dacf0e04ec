package dev.sealant.generator.internal.plan;

import java.math.BigDecimal;

/** One of Jakarta's constraints. */
public sealed interface Constraint {
  /** {@code @Size}. The greatest {@code int} stands for no maximum. */
  record Size(int min, int max) implements Constraint {}

  /** {@code @Min}, {@code @DecimalMax}, {@code @Positive} and the like. */
  record Bound(BigDecimal limit, boolean lower, boolean inclusive) implements Constraint {}

  /** {@code @Pattern}: a Java pattern that the whole string matches. */
  record WholeMatch(String pattern) implements Constraint {}

  /** {@code @AssertTrue} or {@code @AssertFalse}. */
  record Truth(boolean value) implements Constraint {}
}
