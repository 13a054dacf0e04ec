package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.version.Jacksons;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A variant that stands for the tags of later versions, in each layout. */
class UnknownVariantTest {
  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Task {
    record Scan(int dpi) implements Task {}

    @Unknown
    record Other(String tag, JsonNode json) implements Task {}
  }

  @Tagged(layout = Layout.ADJACENT)
  sealed interface Beside {
    record Known() implements Beside {}

    @Unknown
    record Other(String tag, Map<String, Object> json) implements Beside {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  sealed interface Around {
    record Known() implements Around {}

    @Unknown
    record Other(String tag, JsonNode json) implements Around {}
  }

  @Tagged(layout = Layout.TUPLE)
  sealed interface Before {
    @Tag(number = 1)
    record Known() implements Before {}

    @Unknown
    record Other(long tag, Object json) implements Before {}
  }

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Bare {
    record Known(int n) implements Bare {}

    @Unknown
    record Other(JsonNode json) implements Bare {}
  }

  sealed interface TagOnly {
    record Known() implements TagOnly {}

    @Unknown
    record Other(String tag) implements TagOnly {}
  }

  @Test
  void unknownVariantKeepsKeysOrderAndDigits() {
    for (String json :
        List.of(
            "{'type':'fold','angle':1.50,'x':[null]}",
            "{'z':123456789012345678901234567890,'type':'fold','a':{}}")) {
      assertThat(check(Task.class, json))
          .hasValue(new Task.Other("fold", Jacksons.tree(json(json))))
          .isWrittenAs(json);
    }
  }

  @Test
  void badBodyAndMissingTagAreStillIssues() {
    assertThat(check(Task.class, "{'type':'scan','dpi':'x'}")).hasOnlyIssue("/dpi", WRONG_TYPE);
    assertThat(check(Task.class, "{'dpi':1}")).hasOnlyIssue("/type", MISSING_TAG);
    assertThat(check(Task.Other.class, "{'type':'scan','dpi':1}"))
        .hasOnlyIssue("/type", UNKNOWN_TAG);
  }

  @Test
  void everyLayoutKeepsTheWholeValue() {
    roundTrip(Beside.class, "{'type':'New'}", new Beside.Other("New", Map.of("type", "New")));
    assertThat(check(Beside.class, "{'value':[1.50],'type':'New'}"))
        .isWrittenAs("{'value':[1.50],'type':'New'}");
    roundTrip(Around.class, "'New'", new Around.Other("New", Jacksons.tree("\"New\"")));
    roundTrip(Around.class, "{'New':[1]}", new Around.Other("New", Jacksons.tree("{\"New\":[1]}")));
    roundTrip(Before.class, "[7,'a']", new Before.Other(7, List.of(7, "a")));
    roundTrip(Bare.class, "{'n':1}", new Bare.Known(1));
    roundTrip(Bare.class, "[1]", new Bare.Other(Jacksons.tree("[1]")));
  }

  @Test
  void variantWithOnlyTheTagSkipsTheRest() {
    assertThat(check(TagOnly.class, "{'a':[{}],'type':'New'}"))
        .hasValue(new TagOnly.Other("New"))
        .isWrittenAs("{'type':'New'}");
  }

  @Test
  void unknownVariantNeverWritesAKnownTag() {
    assertThatThrownBy(() -> write(new TagOnly.Other("Known")))
        .isInstanceOf(Jacksons.mappingFailure());
  }
}
