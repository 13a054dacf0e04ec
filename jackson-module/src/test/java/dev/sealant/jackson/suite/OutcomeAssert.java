package dev.sealant.jackson.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import java.util.List;
import java.util.Objects;

/** Assertions on a case's value or issues. Those about one issue are about the first. */
final class OutcomeAssert {
  private final Outcome outcome;
  private final List<Issue> issues;

  OutcomeAssert(Outcome outcome) {
    this.outcome = outcome;
    this.issues = outcome.checked().issues();
  }

  /** Equal, or else of one class with equal fields, as beans and holders of arrays are. */
  static void assertSame(String what, Object actual, Object expected) {
    if (!Objects.deepEquals(actual, expected)) {
      assertThat(actual)
          .as(what)
          .usingRecursiveComparison()
          .withStrictTypeChecking()
          .isEqualTo(expected);
    }
  }

  OutcomeAssert isValid() {
    assertThat(issues).isEmpty();
    return this;
  }

  OutcomeAssert hasValue(Object expected) {
    assertSame("the value", outcome.checked().orPanic(), expected);
    return this;
  }

  OutcomeAssert isWrittenAs(String json) {
    assertThat(outcome.setup().write(outcome.type(), outcome.checked().orPanic())).isEqualTo(json);
    return this;
  }

  OutcomeAssert hasOnlyIssue(String pointer, Issue.Code code) {
    return hasIssues(pointer + " " + code);
  }

  /** Each is a pointer, a space and a code; they are in document order. */
  OutcomeAssert hasIssues(String... expected) {
    assertThat(issues.stream().map(issue -> issue.pointer() + " " + issue.code()).toList())
        .as("%s", outcome.checked())
        .isEqualTo(List.of(expected));
    return this;
  }

  OutcomeAssert suggesting(String suggestion) {
    assertThat(issues.get(0).suggestion()).contains(suggestion);
    return this;
  }

  OutcomeAssert suggestingNothing() {
    assertThat(issues.get(0).suggestion()).isEmpty();
    return this;
  }

  OutcomeAssert expecting(String... choices) {
    assertThat(issues.get(0).expected()).containsExactly(choices);
    return this;
  }

  OutcomeAssert saying(String... words) {
    assertThat(issues.get(0).message()).contains(words);
    return this;
  }

  OutcomeAssert notSaying(String... words) {
    assertThat(issues.get(0).message()).doesNotContain(words);
    return this;
  }

  OutcomeAssert onLines(Integer... lines) {
    assertThat(issues).extracting(Issue::line).containsExactly(lines);
    return this;
  }
}
