package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.jackson.suite.Job.Scan;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** {@code ["Move",1,2]}: the tag, then the components in order; and positional records. */
class TupleLayoutTest {
  @Tagged(layout = Layout.TUPLE)
  sealed interface Segment {}

  @Tag("L")
  record Line(int x, int y) implements Segment {}

  @Tag("Z")
  record Close() implements Segment {}

  @Tag("T")
  record Text(String text, Optional<Integer> size) implements Segment {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Stop(String name, Job job) {
    public int getLength() {
      return name.length();
    }
  }

  @Test
  void tagComesFirstThenTheComponents() {
    roundTrip(
        new TypeReference<List<Segment>>() {},
        "[['L',4,7],['Z']]",
        List.of(new Line(4, 7), new Close()));
  }

  @Test
  void missingPositionIsNamed() {
    assertThat(check(Segment.class, "['L',4]"))
        .hasOnlyIssue("/2", MISSING_FIELD)
        .saying("\"y\" is missing");
    assertThat(check(Segment.class, "[]")).hasOnlyIssue("/0", MISSING_TAG);
  }

  @Test
  void otherFaultsPointAtTheirPosition() {
    assertThat(check(Segment.class, "['L','4',7,8]"))
        .hasIssues("/1 wrong_type", "/3 unknown_field");
    assertThat(check(Segment.class, "['l',4,7]")).hasOnlyIssue("/0", UNKNOWN_TAG).suggesting("L");
    assertThat(check(Segment.class, "{'type':'Z'}")).hasOnlyIssue("", WRONG_TYPE);
  }

  @Test
  void emptyOptionalKeepsItsPosition() {
    roundTrip(Segment.class, "['T','a',null]", new Text("a", Optional.empty()));
    assertThat(check(Segment.class, "['T','a']")).hasValue(new Text("a", Optional.empty()));
  }

  @Test
  void positionalRecordHasNoPlaceForADerivedGetter() {
    roundTrip(Stop.class, "['a',{'type':'scan','dpi':1}]", new Stop("a", new Scan(1)));
  }
}
