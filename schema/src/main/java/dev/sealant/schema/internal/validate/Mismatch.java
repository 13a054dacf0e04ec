package dev.sealant.schema.internal.validate;

import dev.sealant.Issue;
import dev.sealant.internal.report.Finding;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Why a value doesn't fit a schema. It is worded only if it comes to be reported: most faults are
 * those of a union's other branches.
 */
@FunctionalInterface
interface Mismatch {
  List<Issue> issues(PlacedValue value);

  /** A fault of the value as a whole. */
  static Mismatch of(Function<PlacedValue, Finding> finding) {
    return value -> List.of(value.issue(finding.apply(value)));
  }

  /** This fault, for a member or an element of the value. */
  default Mismatch under(Object keyOrIndex) {
    return value -> Objects.requireNonNull(value.child(keyOrIndex)).explain(this);
  }
}
