package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code {"Move":{"x":1,"y":2}}} and {@code "Stop"}: the tag as the only key, or alone. */
class ExternalLayoutTest {
  @Tagged(layout = Layout.EXTERNAL, naming = Naming.SNAKE_CASE)
  sealed interface Player {}

  record Stop() implements Player {}

  @Tag(aliases = "jump")
  record Seek(int to) implements Player {}

  @Test
  void bareTagAndWrapperAreBothRead() {
    roundTrip(
        new TypeReference<List<Player>>() {},
        "['stop',{'seek':{'to':5}}]",
        List.of(new Stop(), new Seek(5)));
    assertThat(check(Player.class, "{'jump':{'to':5}}")).isWrittenAs("{'seek':{'to':5}}");
  }

  @Test
  void wrapperHasExactlyOneKey() {
    assertThat(check(Player.class, "{}")).hasOnlyIssue("", MISSING_TAG);
    assertThat(check(Player.class, "{'seek':{'to':5},'stop':{}}")).hasOnlyIssue("", WRONG_TYPE);
  }

  @Test
  void eachVariantHasOneSpelling() {
    assertThat(check(Player.class, "'seek'")).hasOnlyIssue("", WRONG_TYPE).saying("has content");
    assertThat(check(Player.class, "{'stop':{}}"))
        .hasOnlyIssue("", WRONG_TYPE)
        .saying("has no content");
  }

  @Test
  void issuesPointIntoTheWrapperAsSent() {
    assertThat(check(Player.class, "{'jump':{'to':true}}")).hasOnlyIssue("/jump/to", WRONG_TYPE);
    assertThat(check(Player.class, "{'seke':{'to':5}}"))
        .hasOnlyIssue("/seke", UNKNOWN_TAG)
        .suggesting("seek");
    assertThat(check(Seek.class, "'stop'")).hasOnlyIssue("", UNKNOWN_TAG);
  }
}
