package dev.sealant.jackson.suite;

import static dev.sealant.jackson.suite.Cases.check;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Usual scalars take a shorter way than others. At its edges, both ways give the same. */
class EdgeValuesTest {
  sealed interface Edge {
    record Whole(long v) implements Edge {}

    record Ranged(@Min(-1) @Max(1) int n) implements Edge {}

    record Text(@Size(min = 2, max = 3) String s) implements Edge {}

    record Maybe(Optional<@Size(min = 2, max = 3) String> o) implements Edge {}
  }

  /** The member after its tag, and before it. */
  private static List<Outcome> read(String tag, String member) {
    return List.of(
        check(Edge.class, "{'type':'" + tag + "'," + member + "}"),
        check(Edge.class, "{" + member + ",'type':'" + tag + "'}"));
  }

  private static void accepted(String member, Edge value) {
    for (Outcome outcome : read(value.getClass().getSimpleName(), member)) {
      assertThat(outcome).hasValue(value);
    }
  }

  private static void refused(String tag, String member, String issue) {
    for (Outcome outcome : read(tag, member)) {
      assertThat(outcome).hasIssues(issue);
    }
  }

  @Test
  void theSmallestLongIsAValueLikeAnyOther() {
    accepted("'v':-9223372036854775808", new Edge.Whole(Long.MIN_VALUE));
    accepted("'v':-9223372036854775807", new Edge.Whole(Long.MIN_VALUE + 1));
    refused("Whole", "'v':-9223372036854775809", "/v constraint");
  }

  @Test
  void boundsHoldForEachSpellingOfAnInteger() {
    accepted("'n':-1", new Edge.Ranged(-1));
    accepted("'n':1", new Edge.Ranged(1));
    accepted("'n':1.0", new Edge.Ranged(1));
    refused("Ranged", "'n':-2", "/n constraint");
    refused("Ranged", "'n':2", "/n constraint");
    refused("Ranged", "'n':4294967297", "/n constraint");
    refused("Ranged", "'n':true", "/n wrong_type");
  }

  @Test
  void lengthsCountCodePointsAtBothEnds() {
    accepted("'s':'😀😀😀'", new Edge.Text("😀😀😀"));
    refused("Text", "'s':'😀'", "/s constraint");
    refused("Text", "'s':'abcd'", "/s constraint");
    refused("Text", "'s':['ab']", "/s wrong_type");
  }

  @Test
  void anOptionalKeepsTheRulesOfItsContent() {
    accepted("'o':'ab'", new Edge.Maybe(Optional.of("ab")));
    accepted("'o':null", new Edge.Maybe(Optional.empty()));
    refused("Maybe", "'o':'a'", "/o constraint");
  }
}
