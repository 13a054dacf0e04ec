package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_FIELD;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.Layout;
import dev.sealant.Tagged;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code {"type":"Move","value":{"x":1,"y":2}}}: the tag and the content side by side. */
class AdjacentLayoutTest {
  @Tagged(layout = Layout.ADJACENT)
  sealed interface Command {
    record Move(int x, int y) implements Command {}

    record Stop() implements Command {}
  }

  @Tagged(layout = Layout.ADJACENT, key = "t", content = "c")
  sealed interface Inline {
    record Str(@JsonValue String text) implements Inline {}

    record Emph(@JsonValue List<Inline> parts) implements Inline {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Link(String url, int rank) implements Inline {}
  }

  @Test
  void contentStandsBesideTheTag() {
    roundTrip(Command.class, "{'type':'Move','value':{'x':1,'y':2}}", new Command.Move(1, 2));
    roundTrip(Command.class, "{'type':'Stop'}", new Command.Stop());
    roundTrip(Command[].class, "[{'type':'Stop'}]", new Command[] {new Command.Stop()});
  }

  @Test
  void contentIsAnyKindOfValue() {
    roundTrip(
        Inline.class,
        "{'t':'Emph','c':[{'t':'Str','c':'a'},{'t':'Link','c':['u',1]}]}",
        new Inline.Emph(List.of(new Inline.Str("a"), new Inline.Link("u", 1))));
  }

  @Test
  void issuesPointIntoTheContent() {
    assertThat(check(Command.class, "{'value':{'x':'1'},'type':'Move'}"))
        .hasIssues("/value/x wrong_type", "/value/y missing_field");
    assertThat(check(Command.class, "{'type':'Move'}")).hasOnlyIssue("/value", MISSING_FIELD);
    assertThat(check(Command.class, "{'value':{}}")).hasOnlyIssue("/type", MISSING_TAG);
    assertThat(check(Command.class, "{'type':'Stop','value':{}}"))
        .hasOnlyIssue("/value", UNKNOWN_FIELD);
    assertThat(check(Inline.class, "{'t':'Link','c':['u']}")).hasOnlyIssue("/c/1", MISSING_FIELD);
  }
}
