package dev.sealant.jackson.suite;

import static dev.sealant.Issue.Code.MISSING_FIELD;
import static dev.sealant.Issue.Code.MISSING_TAG;
import static dev.sealant.Issue.Code.UNKNOWN_FIELD;
import static dev.sealant.Issue.Code.UNKNOWN_TAG;
import static dev.sealant.jackson.suite.Cases.assertFaulty;
import static dev.sealant.jackson.suite.Cases.check;
import static dev.sealant.jackson.suite.Cases.json;
import static dev.sealant.jackson.suite.Cases.roundTrip;
import static dev.sealant.jackson.suite.Cases.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import dev.sealant.Layout;
import dev.sealant.Tag;
import dev.sealant.Tagged;
import dev.sealant.Unknown;
import dev.sealant.jackson.version.Jacksons;
import dev.sealant.match.Variants;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Variants that keep the tag that they were sent: unknown ones with components, and families. */
class KeptTagsTest {
  sealed interface Hook {
    @Tag("invoice.paid")
    record Paid(int cents) implements Hook {}

    @Tag(prefix = "invoice.")
    record Invoice(String type, @Size(min = 2) String invoice) implements Hook {}

    @Tag(prefix = "invoice.line.")
    record Line(int line, String tag) implements Hook {}

    @Unknown
    record Other(String type, @Size(min = 2) String id, Optional<Integer> tries, JsonNode json)
        implements Hook {}
  }

  @Test
  void unknownVariantReadsItsOtherComponentsByName() {
    String sent = "{'id':'e1','more':[1],'type':'refund','tries':null}";
    assertThat(check(Hook.class, sent))
        .hasValue(new Hook.Other("refund", "e1", Optional.empty(), Jacksons.tree(json(sent))))
        .isWrittenAs(sent);
    assertThat(check(Hook.class, "{'type':'refund','id':'e','tries':'x'}"))
        .hasIssues("/id constraint", "/tries wrong_type");
    assertThat(check(Hook.class, "{'type':'refund'}")).hasOnlyIssue("/id", MISSING_FIELD);
  }

  @Test
  void unknownVariantAddsWhatItsJsonLacks() throws Exception {
    assertThat(write(new Hook.Other("refund", "e1", Optional.empty(), Jacksons.tree("{\"n\":1}"))))
        .isEqualTo("{'type':'refund','id':'e1','n':1}");
  }

  @Test
  void listedTagThenLongestPrefixWins() {
    roundTrip(Hook.class, "{'type':'invoice.paid','cents':1}", new Hook.Paid(1));
    roundTrip(
        Hook.class,
        "{'type':'invoice.sent','invoice':'in'}",
        new Hook.Invoice("invoice.sent", "in"));
    roundTrip(
        Hook.class, "{'type':'invoice.line.new','line':2}", new Hook.Line(2, "invoice.line.new"));
    assertThat(check(Hook.class, "{'type':'invoice.sent','invoice':'i','x':1}"))
        .hasIssues("/invoice constraint", "/x unknown_field");
    assertThat(check(Hook.Invoice.class, "{'type':'invoice.paid','invoice':'in'}"))
        .hasOnlyIssue("/type", UNKNOWN_TAG);
    assertThat(check(Hook.Invoice.class, "{'type':'invoice.line.new','invoice':'in'}"))
        .hasOnlyIssue("/type", UNKNOWN_TAG);
    assertThat(Variants.tagOf(new Hook.Line(2, "invoice.line.new"))).isEqualTo("invoice.line.new");
  }

  @Test
  void tagThatWouldBeReadAsAnotherVariantIsNotWritten() {
    for (String tag : List.of("refund", "invoice.paid", "invoice.line.new")) {
      assertThatThrownBy(() -> write(new Hook.Invoice(tag, "in")))
          .hasMessageContaining("is not one that the family invoice.* is read for");
    }
  }

  @Tagged(layout = Layout.ADJACENT, key = "event_type", content = "data")
  sealed interface Event {
    @Tag(prefix = "user.")
    record User(String eventType, String name) implements Event {}

    @Tag(prefix = "ping.")
    record Ping(String tag) implements Event {}
  }

  record Delivery(int id, @JsonUnwrapped Event event) {}

  @Test
  void familyHasItsOtherComponentsInTheAdjacentContent() {
    roundTrip(
        Delivery.class,
        "{'id':1,'event_type':'user.made','data':{'name':'n'}}",
        new Delivery(1, new Event.User("user.made", "n")));
    roundTrip(Event.class, "{'event_type':'ping.1'}", new Event.Ping("ping.1"));
    assertThat(check(Event.class, "{'event_type':'team.made'}"))
        .hasOnlyIssue("/event_type", UNKNOWN_TAG)
        .expecting("user.*", "ping.*");
  }

  sealed interface Brief {
    record Known() implements Brief {}

    @Unknown
    record Other(String id, long created, String type) implements Brief {}
  }

  @Test
  void unknownVariantWithoutItsJsonWritesWhatItKept() {
    assertThat(check(Brief.class, "{'type':'New','id':'a','created':5,'more':1}"))
        .hasValue(new Brief.Other("a", 5, "New"))
        .isWrittenAs("{'type':'New','id':'a','created':5}");
  }

  @Tagged(key = "petType")
  sealed interface Pet {
    record Cat(@JsonAlias("pet_type") String petType, int lives) implements Pet {}

    record Dog(String petType) implements Pet {}
  }

  @Test
  void tagIsReadUnderTheAliasOfItsComponent() {
    assertThat(check(Pet.class, "{'lives':9,'pet_type':'Cat'}")).hasValue(new Pet.Cat("Cat", 9));
    assertThat(check(Pet.class, "{'pet_type':'Cow'}")).hasOnlyIssue("/pet_type", UNKNOWN_TAG);
    assertThat(check(Pet.class, "{'pet_type':'Dog'}")).hasOnlyIssue("/petType", MISSING_TAG);
    assertThat(check(Pet.class, "{'petType':'Dog','pet_type':'Cat'}"))
        .hasOnlyIssue("/pet_type", UNKNOWN_FIELD);
  }

  sealed interface Forgetful {
    @Tag(prefix = "a.")
    record Any(int n) implements Forgetful {}

    @Tag(prefix = "a.", value = "a")
    record Both(String type) implements Forgetful {}
  }

  @Test
  void faultyFamilyIsADeclarationError() {
    assertFaulty(
        Forgetful.class,
        "needs a String component named \"type\" or \"tag\"",
        "Any and Both have the same tag, \"a.*\"",
        "a @Tag with nothing but the prefix");
  }
}
