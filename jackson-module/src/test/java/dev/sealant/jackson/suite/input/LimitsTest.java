package dev.sealant.jackson.suite.input;

import static dev.sealant.Issue.Code.LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.ModuleBuilder;
import dev.sealant.jackson.SealantModule;
import dev.sealant.jackson.suite.input.Inputs.Payment;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LimitsTest {
  sealed interface Node {
    record Link(Optional<Node> next, Optional<List<Integer>> numbers) implements Node {}
  }

  private static String chain(int depth) {
    return "{\"type\":\"Link\",\"next\":".repeat(depth - 1)
        + "{\"type\":\"Link\"}"
        + "}".repeat(depth - 1);
  }

  @Test
  void nestingStopsAtFiveHundredLevels() {
    JsonValidator<Node> nodes = Inputs.validator(SealantModule.builder(), Node.class);

    assertThat(nodes.check(chain(500)).issues()).isEmpty();
    assertThat(nodes.check(chain(501)).issues())
        .singleElement()
        .satisfies(
            issue -> {
              assertThat(issue.code()).isEqualTo(LIMIT);
              assertThat(issue.message()).contains("500 levels");
              assertThat(issue.pointer()).isEqualTo("/next".repeat(500));
            });
    assertThat(Inputs.validator(SealantModule.builder().maxDepth(3), Node.class).tryParse(chain(4)))
        .isEmpty();
  }

  @Test
  void aHundredIssuesAreFollowedByOneThatSaysSo() {
    assertThat(check(SealantModule.builder(), 100))
        .hasSize(100)
        .noneMatch(issue -> issue.code() == LIMIT);
    assertThat(check(SealantModule.builder().maxIssues(2), 5))
        .extracting(Issue::pointer)
        .containsExactly("/numbers/0", "/numbers/1", "");

    List<Issue> issues = check(SealantModule.builder(), 101);
    assertThat(issues).hasSize(101);
    assertThat(issues.get(99).pointer()).isEqualTo("/numbers/99");
    assertThat(issues.get(100).code()).isEqualTo(LIMIT);
    assertThat(issues.get(100).message()).contains("more than 100 issues");
  }

  private static List<Issue> check(ModuleBuilder<SealantModule> module, int faults) {
    String numbers = String.join(",", Collections.nCopies(faults, "true"));
    return Inputs.validator(module, Node.class)
        .check("{\"type\":\"Link\",\"numbers\":[" + numbers + "]}")
        .issues();
  }

  @Test
  void onlyInputBeforeTheTagCountsAsHeld() {
    JsonValidator<Node> nodes =
        Inputs.validator(SealantModule.builder().maxBufferedBytes(10_000), Node.class);
    String numbers = "\"numbers\":[" + "1,".repeat(1000) + "1]";

    assertThat(nodes.check("{\"type\":\"Link\"," + numbers + "}").issues()).isEmpty();
    assertThat(nodes.check("{" + numbers + ",\"type\":\"Link\"}").issues())
        .singleElement()
        .extracting(Issue::message)
        .asString()
        .contains("10000 bytes", "Send the tag first");
  }

  @Test
  void echoedTextAndListedChoicesAreCutShort() {
    Issue issue =
        Inputs.validator(
                SealantModule.builder().maxEchoLength(5).maxListedChoices(1), Payment.class)
            .check("{\"type\": \"voucher\"}")
            .issues()
            .get(0);

    assertThat(issue.message())
        .isEqualTo("\"vouch...\" is not a known type. Expected one of: card and 1 more.");
    assertThat(issue.expected()).containsExactly("card", "cash");
  }

  @Test
  void aLimitBelowOneIsRefused() {
    assertThatThrownBy(() -> SealantModule.builder().maxDepth(0))
        .hasMessage("maxDepth must be at least 1, but is 0.");
  }
}
