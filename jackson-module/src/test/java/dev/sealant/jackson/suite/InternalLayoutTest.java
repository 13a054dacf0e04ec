package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.UNKNOWN_FIELD;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.Issue.Code.WRONG_TYPE;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code {"type":"Move","x":1,"y":2}}: the tag among the variant's own keys. */
class InternalLayoutTest {
  sealed interface Command {
    record Move(int x, int y) implements Command {}

    record Stop() implements Command {}
  }

  sealed interface Vehicle {
    sealed interface Motorised extends Vehicle {}

    record Car(int seats) implements Motorised {}

    record Van(int kg) implements Motorised {}

    record Bike() implements Vehicle {}
  }

  sealed interface Expression {
    record Constant(int value) implements Expression {}

    record Sum(List<Expression> terms) implements Expression {}
  }

  sealed interface Entry {
    record Point(int x) {}

    record Placed(@JsonValue Point point) implements Entry {}

    record Counts(@JsonValue Map<String, Integer> counts) implements Entry {}
  }

  @Test
  void bareSealedTypeHasTheKeyTypeAndSimpleNames() {
    roundTrip(Command.class, "{'type':'Move','x':1,'y':2}", new Command.Move(1, 2));
    roundTrip(Command.class, "{'type':'Stop'}", new Command.Stop());
  }

  @Test
  void variantWithoutComponentsRefusesOtherKeys() {
    assertThat(check(Command.class, "{'type':'Stop','x':1}")).hasOnlyIssue("/x", UNKNOWN_FIELD);
  }

  @Test
  void tagOfAnotherKindIsOneIssue() {
    assertThat(check(Command.class, "{'type':1}")).hasOnlyIssue("/type", UNKNOWN_TAG);
    assertThat(check(Command.class, "{'type':['Stop']}")).hasOnlyIssue("/type", WRONG_TYPE);
  }

  @Test
  void groupAddsNoTagAndCanBeTheTarget() {
    roundTrip(Vehicle.class, "{'type':'Car','seats':4}", new Vehicle.Car(4));
    roundTrip(Vehicle.Motorised.class, "{'type':'Van','kg':9}", new Vehicle.Van(9));
    assertThat(check(Vehicle.Motorised.class, "{'type':'Bike'}"))
        .hasOnlyIssue("/type", UNKNOWN_TAG)
        .expecting("Car", "Van");
    assertThat(check(Vehicle.class, "{'type':'Motorised'}")).hasOnlyIssue("/type", UNKNOWN_TAG);
  }

  @Test
  void unionHoldsItself() {
    roundTrip(
        Expression.class,
        "{'type':'Sum','terms':[{'type':'Sum','terms':[{'type':'Constant','value':1}]}]}",
        new Expression.Sum(List.of(new Expression.Sum(List.of(new Expression.Constant(1))))));
    assertThat(
            check(
                Expression.class,
                "{'terms':[{'terms':[{'value':\n'x','type':'Constant'},\n{}],'type':'Sum'}],'type':'Sum'}"))
        .hasIssues("/terms/0/terms/0/value wrong_type", "/terms/0/terms/1/type missing_tag")
        .onLines(2, 3);
  }

  @Test
  void valueRecordLendsItsObjectToTheTag() {
    roundTrip(Entry.class, "{'type':'Placed','x':1}", new Entry.Placed(new Entry.Point(1)));
    roundTrip(Entry.class, "{'type':'Counts','a':1}", new Entry.Counts(Map.of("a", 1)));
  }
}
