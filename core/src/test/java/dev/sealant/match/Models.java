package dev.sealant.match;

import dev.sealant.Layout;
import dev.sealant.Naming;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.shape.Shapes;
import dev.sealant.shape.Union;

/** The types that the tests of this package match on. */
final class Models {
  private Models() {}

  @Tagged(naming = Naming.SNAKE_CASE)
  sealed interface Part {}

  @Tag(value = "bolt", aliases = "screw")
  record Bolt(int mm) implements Part {}

  sealed interface Soft extends Part {}

  record Felt() implements Soft {}

  record FoamPad() implements Soft {}

  enum Light {
    RED,
    @Tag("amber")
    YELLOW,
    GREEN {}
  }

  sealed interface Alert {}

  @Tag(number = 1)
  record Ping() implements Alert {}

  @Tag(number = 2)
  @Tagged(key = "cause")
  sealed interface Fault extends Alert {}

  record Heat(int c) implements Fault {}

  record Jam() implements Fault {}

  sealed interface Event {}

  record Start() implements Event {}

  @Unknown
  record Other(String tag) implements Event {}

  sealed interface Result<O, E> {}

  record Ok<O, E>(O value) implements Result<O, E> {}

  record Err<O, E>(E error) implements Result<O, E> {}

  @Tagged(layout = Layout.UNTAGGED)
  sealed interface Size {}

  enum Preset implements Size {
    S,
    L
  }

  record Custom(int mm) implements Size {}

  static final Union ACTION =
      Union.builder("Action")
          .variant("Add")
          .field("message", Shapes.string())
          .variant("DeleteAll")
          .build();
}
