package dev.sealant.conformance.zoo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;

/** Tags that are not plain: numbers, booleans, two levels, missing ones and unknown ones. */
public final class Tags {
  private Tags() {}

  @Tagged(key = "code")
  public sealed interface Numbered {
    @Tag(number = 1)
    record Hello() implements Numbered {}

    @Tag(
        number = {2, -20},
        aliases = "bye")
    record Bye(String why) implements Numbered {}

    @Unknown
    record Other(JsonNode json) implements Numbered {}
  }

  @Tagged(key = "ok")
  public sealed interface Outcome {
    @Tag(bool = true)
    record Done(int n) implements Outcome {}

    @Tag(bool = false)
    record Failed(String why) implements Outcome {}
  }

  public sealed interface Alert {
    record Ping() implements Alert {}

    record Note(String type, String text) implements Alert {}

    @Tagged(key = "cause")
    sealed interface Fault extends Alert {}

    record Heat(int c) implements Fault {}

    record Jam() implements Fault {}
  }

  @Tagged(whenMissing = Defaulted.Print.class)
  public sealed interface Defaulted {
    record Print(int pages) implements Defaulted {}

    record Scan(int dpi) implements Defaulted {}

    @Unknown
    record Other(String tag, JsonNode json) implements Defaulted {}
  }

  @Tagged(layout = Layout.ADJACENT)
  public sealed interface OpenAdjacent {
    record Known(int n) implements OpenAdjacent {}

    @Unknown
    record Other(String tag, JsonNode json) implements OpenAdjacent {}
  }

  @Tagged(layout = Layout.EXTERNAL)
  public sealed interface OpenExternal {
    record Known(int n) implements OpenExternal {}

    record Bare() implements OpenExternal {}

    @Unknown
    record Other(String tag, JsonNode json) implements OpenExternal {}
  }

  @Tagged(layout = Layout.TUPLE)
  public sealed interface OpenTuple {
    record Known(int n) implements OpenTuple {}

    @Unknown
    record Other(String tag, JsonNode json) implements OpenTuple {}
  }
}
