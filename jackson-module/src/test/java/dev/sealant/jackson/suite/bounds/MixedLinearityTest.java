package dev.sealant.jackson.suite.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.Issue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The linear law, on models that pass through the mapper and come back at each level. */
class MixedLinearityTest {
  private static final int LINKS = 12;
  private static final int ITEMS = 1_000;

  /** Ten times the work, and room for arrays that double as they grow. */
  private static final double MOST_GROWTH = 20;

  static List<MixedModel> models() {
    return MixedModel.ALL;
  }

  @ParameterizedTest
  @MethodSource("models")
  void tenTimesTheDepthAndTheSizeIsTenTimesTheWork(MixedModel model) {
    int turns = LINKS / model.links().size();
    for (boolean valid : List.of(true, false)) {
      for (boolean tagsLast : List.of(false, true)) {
        String what = (valid ? "valid" : "invalid") + (tagsLast ? ", tags last" : ", tags first");
        long small = cost(model, turns, 1, valid, tagsLast);
        long large = cost(model, turns, ITEMS, valid, tagsLast);
        assertThat(cost(model, 10 * turns, 1, valid, tagsLast) / (double) small)
            .as("depth: %s", what)
            .isLessThan(MOST_GROWTH);
        assertThat(cost(model, turns, 10 * ITEMS, valid, tagsLast) / (double) large)
            .as("size: %s", what)
            .isLessThan(MOST_GROWTH);
        // Work that is done again at each level would make this a hundred.
        assertThat(cost(model, 10 * turns, 10 * ITEMS, valid, tagsLast) / (double) large)
            .as("both: %s", what)
            .isLessThan(MOST_GROWTH);
      }
    }
  }

  private static long cost(
      MixedModel model, int turns, int items, boolean valid, boolean tagsLast) {
    Object document =
        model.document(
            turns, items, valid ? UnaryOperator.identity() : MixedLinearityTest::spoilLeaf);
    String json = MixedModel.print(document, tagsLast);
    List<Issue> issues = model.validator().check(json).issues();
    assertThat(issues).noneMatch(issue -> issue.code() == Issue.Code.LIMIT);
    assertThat(issues.isEmpty()).as("%s", issues).isEqualTo(valid);
    return Work.cost(model.validator(), json);
  }

  private static Object spoilLeaf(Object value) {
    if (!(value instanceof List<?> items && items.get(0) instanceof Integer)) {
      return value;
    }
    List<Object> spoilt = new ArrayList<>(items);
    spoilt.add("x");
    return spoilt;
  }
}
