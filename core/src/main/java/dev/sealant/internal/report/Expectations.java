package dev.sealant.internal.report;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.rule.Rule;

/** What each rule asks for, in words that follow "expected". */
final class Expectations {
  private Expectations() {}

  static String of(Rule rule, Kind kind) {
    if (rule instanceof Rule.Size size) {
      return size(size, kind == Kind.ARRAY ? "element" : kind == Kind.OBJECT ? "key" : "character");
    } else if (rule instanceof Rule.Bound bound) {
      String lower = bound.inclusive() ? "at least " : "more than ";
      String upper = bound.inclusive() ? "at most " : "less than ";
      return (bound.lower() ? lower : upper) + bound.limit().toPlainString();
    } else if (rule instanceof Rule.Digits digits) {
      return "at most "
          + Phrases.count(digits.integer(), "digit")
          + " before the point and "
          + digits.fraction()
          + " after it";
    } else if (rule instanceof Rule.Regex regex) {
      String description = regex.description();
      return description != null
          ? description
          : "a string that matches " + Echo.escaped(regex.pattern().pattern(), 200);
    } else if (rule instanceof Rule.Truth truth) {
      return Boolean.toString(truth.value());
    } else if (rule instanceof Rule.Time time) {
      return "a time in the "
          + (time.past() ? "past" : "future")
          + (time.orPresent() ? " or present" : "");
    }
    return "a string that is not blank";
  }

  private static String size(Rule.Size size, String unit) {
    if (size.min() == size.max()) {
      return "exactly " + Phrases.count(size.min(), unit);
    } else if (size.max() == Integer.MAX_VALUE) {
      return "at least " + Phrases.count(size.min(), unit);
    }
    return (size.min() == 0 ? "at most " : size.min() + " to ") + Phrases.count(size.max(), unit);
  }
}
